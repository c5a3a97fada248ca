/* The numbers are those of Linux. Of these modes, ICANON, ECHO, ICRNL, VMIN and VTIME can be changed. */
#pragma once

typedef unsigned tcflag_t;
typedef unsigned char cc_t;

#define NCCS 32

struct termios {
  tcflag_t c_iflag, c_oflag, c_cflag, c_lflag;
  cc_t c_cc[NCCS];
};

#define VTIME 5
#define VMIN 6

#define BRKINT 02
#define INPCK 020
#define ISTRIP 040
#define ICRNL 0400
#define IXON 02000
#define OPOST 01
#define ONLCR 04
#define CS8 060
#define ISIG 01
#define ICANON 02
#define ECHO 010
#define ECHOE 020
#define ECHOK 040
#define ECHONL 0100
#define IEXTEN 0100000

#define TCSANOW 0
#define TCSADRAIN 1
#define TCSAFLUSH 2
#define TCIFLUSH 0
#define TCOFLUSH 1
#define TCIOFLUSH 2

extern int tcgetattr(int descriptor, struct termios *target);
extern int tcsetattr(int descriptor, int moment, const struct termios *wanted);
extern int tcflush(int descriptor, int queues);
