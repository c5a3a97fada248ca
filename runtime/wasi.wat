;; The part of WASI (preview 1) that programs use. It has no memory of its own.
;;
;; Each function is exported again, so the C library calls `fd_read` as `__fd_read`. All but `proc_exit` give an error
;; number, zero for success, and write their results through their last parameters. A module imports only those that
;; it calls.

(@constant STANDARD_OUTPUT 1)
(@constant STANDARD_ERROR 2)

(@constant ERROR_AGAIN 6)
(@constant ERROR_INTERRUPTED 27)
(@constant ERROR_BROKEN_PIPE 64)

;; What `fd_fdstat_get` writes.
(@constant STATUS_FILE_TYPE 0)
(@constant STATUS_FLAGS 2)
(@constant STATUS_RIGHTS 8)
(@constant CHARACTER_DEVICE 2)
(@constant RIGHT_TO_SEEK 4)

(func $args_sizes_get (export "args_sizes_get") (import "wasi_snapshot_preview1" "args_sizes_get")
  (param $count i32) (param $size i32) (result i32))

(func $args_get (export "args_get") (import "wasi_snapshot_preview1" "args_get")
  (param $pointers i32) (param $characters i32) (result i32))

(func $environ_sizes_get (export "environ_sizes_get") (import "wasi_snapshot_preview1" "environ_sizes_get")
  (param $count i32) (param $size i32) (result i32))

(func $environ_get (export "environ_get") (import "wasi_snapshot_preview1" "environ_get")
  (param $pointers i32) (param $characters i32) (result i32))

(func $clock_res_get (export "clock_res_get") (import "wasi_snapshot_preview1" "clock_res_get")
  (param $clock i32) (param $resolution i32) (result i32))

(func $clock_time_get (export "clock_time_get") (import "wasi_snapshot_preview1" "clock_time_get")
  (param $clock i32) (param $precision i64) (param $time i32) (result i32))

(func $poll_oneoff (export "poll_oneoff") (import "wasi_snapshot_preview1" "poll_oneoff")
  (param $subscriptions i32) (param $events i32) (param $subscription_count i32) (param $event_count i32) (result i32))

(func $random_get (export "random_get") (import "wasi_snapshot_preview1" "random_get")
  (param $buffer i32) (param $length i32) (result i32))

(func $fd_read (export "fd_read") (import "wasi_snapshot_preview1" "fd_read")
  (param $file i32) (param $vectors i32) (param $vector_count i32) (param $count i32) (result i32))

(func $fd_write (export "fd_write") (import "wasi_snapshot_preview1" "fd_write")
  (param $file i32) (param $vectors i32) (param $vector_count i32) (param $count i32) (result i32))

(func $fd_pread (export "fd_pread") (import "wasi_snapshot_preview1" "fd_pread")
  (param $file i32) (param $vectors i32) (param $vector_count i32) (param $offset i64) (param $count i32) (result i32))

(func $fd_pwrite (export "fd_pwrite") (import "wasi_snapshot_preview1" "fd_pwrite")
  (param $file i32) (param $vectors i32) (param $vector_count i32) (param $offset i64) (param $count i32) (result i32))

(func $fd_seek (export "fd_seek") (import "wasi_snapshot_preview1" "fd_seek")
  (param $file i32) (param $offset i64) (param $whence i32) (param $position i32) (result i32))

(func $fd_close (export "fd_close") (import "wasi_snapshot_preview1" "fd_close")
  (param $file i32) (result i32))

(func $fd_fdstat_get (export "fd_fdstat_get") (import "wasi_snapshot_preview1" "fd_fdstat_get")
  (param $file i32) (param $status i32) (result i32))

(func $fd_fdstat_set_flags (export "fd_fdstat_set_flags") (import "wasi_snapshot_preview1" "fd_fdstat_set_flags")
  (param $file i32) (param $flags i32) (result i32))

(func $fd_filestat_get (export "fd_filestat_get") (import "wasi_snapshot_preview1" "fd_filestat_get")
  (param $file i32) (param $status i32) (result i32))

(func $fd_filestat_set_size (export "fd_filestat_set_size") (import "wasi_snapshot_preview1" "fd_filestat_set_size")
  (param $file i32) (param $size i64) (result i32))

(func $fd_sync (export "fd_sync") (import "wasi_snapshot_preview1" "fd_sync")
  (param $file i32) (result i32))

(func $fd_readdir (export "fd_readdir") (import "wasi_snapshot_preview1" "fd_readdir")
  (param $folder i32) (param $buffer i32) (param $capacity i32) (param $cookie i64) (param $size i32) (result i32))

(func $fd_prestat_get (export "fd_prestat_get") (import "wasi_snapshot_preview1" "fd_prestat_get")
  (param $folder i32) (param $status i32) (result i32))

(func $fd_prestat_dir_name (export "fd_prestat_dir_name") (import "wasi_snapshot_preview1" "fd_prestat_dir_name")
  (param $folder i32) (param $path i32) (param $length i32) (result i32))

(func $path_filestat_get (export "path_filestat_get") (import "wasi_snapshot_preview1" "path_filestat_get")
  (param $folder i32) (param $lookup_flags i32) (param $path i32) (param $length i32) (param $status i32) (result i32))

(func $path_filestat_set_times (export "path_filestat_set_times")
  (import "wasi_snapshot_preview1" "path_filestat_set_times")
  (param $folder i32) (param $lookup_flags i32) (param $path i32) (param $length i32) (param $accessed i64)
  (param $modified i64) (param $time_flags i32) (result i32))

(func $path_readlink (export "path_readlink") (import "wasi_snapshot_preview1" "path_readlink")
  (param $folder i32) (param $path i32) (param $length i32) (param $buffer i32) (param $capacity i32) (param $size i32)
  (result i32))

(func $path_create_directory (export "path_create_directory") (import "wasi_snapshot_preview1" "path_create_directory")
  (param $folder i32) (param $path i32) (param $length i32) (result i32))

(func $path_open (export "path_open") (import "wasi_snapshot_preview1" "path_open")
  (param $folder i32) (param $lookup_flags i32) (param $path i32) (param $length i32) (param $open_flags i32)
  (param $rights i64) (param $inherited_rights i64) (param $file_flags i32) (param $file i32) (result i32))

(func $path_rename (export "path_rename") (import "wasi_snapshot_preview1" "path_rename")
  (param $old_folder i32) (param $old_path i32) (param $old_length i32) (param $new_folder i32)
  (param $new_path i32) (param $new_length i32) (result i32))

(func $path_unlink_file (export "path_unlink_file") (import "wasi_snapshot_preview1" "path_unlink_file")
  (param $folder i32) (param $path i32) (param $length i32) (result i32))

(func $path_remove_directory (export "path_remove_directory") (import "wasi_snapshot_preview1" "path_remove_directory")
  (param $folder i32) (param $path i32) (param $length i32) (result i32))

(func $proc_exit (export "proc_exit") (import "wasi_snapshot_preview1" "proc_exit")
  (param $status i32))
