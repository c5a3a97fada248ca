/* No guard: each inclusion looks at NDEBUG again. */
#define static_assert _Static_assert
#undef assert
#ifdef NDEBUG
#define assert(condition) ((void)0)
#else
#define assert(condition) \
  ((condition) ? (void)0 : __builtin_fail("ASSERTION", "assertion failed: {0}", "a asserção falhou: {0}", #condition))
#endif
