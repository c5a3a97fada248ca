/* `extern` marks a function that C89 does not have, and whose name a program may take for itself. */
#pragma once

#define HUGE_VAL __builtin_inf()
#define INFINITY ((float)__builtin_inf())
#define NAN ((float)__builtin_nan())

#define M_E 2.718281828459045
#define M_LOG2E 1.4426950408889634
#define M_LOG10E 0.4342944819032518
#define M_LN2 0.6931471805599453
#define M_LN10 2.302585092994046
#define M_PI 3.141592653589793
#define M_PI_2 1.5707963267948966
#define M_PI_4 0.7853981633974483
#define M_1_PI 0.3183098861837907
#define M_2_PI 0.6366197723675814
#define M_SQRT2 1.4142135623730951
#define M_SQRT1_2 0.7071067811865476

/* These are declared, so that a program may have its own of any of their names. */
static const float HUGE_VALF = __builtin_inf();
static const long double HUGE_VALL = __builtin_inf();
static const double M_2_SQRTPI = (1.1283791670955126);
enum __nan { FP_NAN = 0 };
enum __infinite { FP_INFINITE = 1 };
enum __zero { FP_ZERO = 2 };
enum __subnormal { FP_SUBNORMAL = 3 };
enum __normal { FP_NORMAL = 4 };
enum __ilogb0 { FP_ILOGB0 = -2147483647 - 1 };
enum __ilogbnan { FP_ILOGBNAN = -2147483647 - 1 };

#define MATH_ERRNO 1
#define MATH_ERREXCEPT 2
#define math_errhandling MATH_ERRNO

typedef float float_t;
typedef double double_t;

double sin(double);
double cos(double);
double tan(double);
double asin(double);
double acos(double);
double atan(double);
double atan2(double, double);
double sinh(double);
double cosh(double);
double tanh(double);
extern double asinh(double);
extern double acosh(double);
extern double atanh(double);
double exp(double);
extern double exp2(double);
extern double exp10(double);
extern double expm1(double);
double log(double);
extern double log2(double);
double log10(double);
extern double log1p(double);
double pow(double, double);
double sqrt(double);
extern double cbrt(double);
extern double hypot(double, double);
extern double erf(double);
extern double erfc(double);
extern double tgamma(double);
extern double lgamma(double);
double floor(double);
double ceil(double);
extern double trunc(double);
extern double round(double);
extern double rint(double);
extern double nearbyint(double);
extern long lround(double);
extern long lrint(double);
extern long long llround(double);
extern long long llrint(double);
double fabs(double);
double fmod(double, double);
extern double remainder(double, double);
extern double remquo(double, double, int *);
extern double fmin(double, double);
extern double fmax(double, double);
extern double fdim(double, double);
extern double fma(double, double, double);
extern double copysign(double, double);
double frexp(double, int *);
double ldexp(double, int);
double modf(double, double *);
extern double scalbn(double, int);
extern double scalbln(double, long);
extern double logb(double);
extern int ilogb(double);
extern double nan(const char *);
extern double nextafter(double, double);
extern double nexttoward(double, long double);
extern void sincos(double, double *, double *);
extern double lgamma_r(double, int *);
extern int signgam;

extern float sinf(float);
extern float cosf(float);
extern float tanf(float);
extern float asinf(float);
extern float acosf(float);
extern float atanf(float);
extern float atan2f(float, float);
extern float sinhf(float);
extern float coshf(float);
extern float tanhf(float);
extern float asinhf(float);
extern float acoshf(float);
extern float atanhf(float);
extern float expf(float);
extern float exp2f(float);
extern float exp10f(float);
extern float expm1f(float);
extern float logf(float);
extern float log2f(float);
extern float log10f(float);
extern float log1pf(float);
extern float powf(float, float);
extern float sqrtf(float);
extern float cbrtf(float);
extern float hypotf(float, float);
extern float erff(float);
extern float erfcf(float);
extern float tgammaf(float);
extern float lgammaf(float);
extern float floorf(float);
extern float ceilf(float);
extern float truncf(float);
extern float roundf(float);
extern float rintf(float);
extern float nearbyintf(float);
extern long lroundf(float);
extern long lrintf(float);
extern long long llroundf(float);
extern long long llrintf(float);
extern float fabsf(float);
extern float fmodf(float, float);
extern float remainderf(float, float);
extern float remquof(float, float, int *);
extern float fminf(float, float);
extern float fmaxf(float, float);
extern float fdimf(float, float);
extern float fmaf(float, float, float);
extern float copysignf(float, float);
extern float frexpf(float, int *);
extern float ldexpf(float, int);
extern float modff(float, float *);
extern float scalbnf(float, int);
extern float scalblnf(float, long);
extern float logbf(float);
extern int ilogbf(float);
extern float nanf(const char *);
extern float nextafterf(float, float);
extern float nexttowardf(float, long double);

extern long double sinl(long double);
extern long double cosl(long double);
extern long double tanl(long double);
extern long double asinl(long double);
extern long double acosl(long double);
extern long double atanl(long double);
extern long double atan2l(long double, long double);
extern long double sinhl(long double);
extern long double coshl(long double);
extern long double tanhl(long double);
extern long double asinhl(long double);
extern long double acoshl(long double);
extern long double atanhl(long double);
extern long double expl(long double);
extern long double exp2l(long double);
extern long double exp10l(long double);
extern long double expm1l(long double);
extern long double logl(long double);
extern long double log2l(long double);
extern long double log10l(long double);
extern long double log1pl(long double);
extern long double powl(long double, long double);
extern long double sqrtl(long double);
extern long double cbrtl(long double);
extern long double hypotl(long double, long double);
extern long double erfl(long double);
extern long double erfcl(long double);
extern long double tgammal(long double);
extern long double lgammal(long double);
extern long double floorl(long double);
extern long double ceill(long double);
extern long double truncl(long double);
extern long double roundl(long double);
extern long double rintl(long double);
extern long double nearbyintl(long double);
extern long lroundl(long double);
extern long lrintl(long double);
extern long long llroundl(long double);
extern long long llrintl(long double);
extern long double fabsl(long double);
extern long double fmodl(long double, long double);
extern long double remainderl(long double, long double);
extern long double remquol(long double, long double, int *);
extern long double fminl(long double, long double);
extern long double fmaxl(long double, long double);
extern long double fdiml(long double, long double);
extern long double fmal(long double, long double, long double);
extern long double copysignl(long double, long double);
extern long double frexpl(long double, int *);
extern long double ldexpl(long double, int);
extern long double modfl(long double, long double *);
extern long double scalbnl(long double, int);
extern long double scalblnl(long double, long);
extern long double logbl(long double);
extern int ilogbl(long double);
extern long double nanl(const char *);
extern long double nextafterl(long double, long double);
extern long double nexttowardl(long double, long double);

extern int fpclassify(double);
extern int isnan(double);
extern int isinf(double);
extern int isfinite(double);
extern int isnormal(double);
extern int signbit(double);
extern int isgreater(double, double);
extern int isgreaterequal(double, double);
extern int isless(double, double);
extern int islessequal(double, double);
extern int islessgreater(double, double);
extern int isunordered(double, double);

/* C99 makes these macros, and programs test for that. */
#define fpclassify fpclassify
#define isnan isnan
#define isinf isinf
#define isfinite isfinite
#define isnormal isnormal
#define signbit signbit
#define isgreater isgreater
#define isgreaterequal isgreaterequal
#define isless isless
#define islessequal islessequal
#define islessgreater islessgreater
#define isunordered isunordered
#define HUGE_VALF HUGE_VALF
#define HUGE_VALL HUGE_VALL
#define M_2_SQRTPI M_2_SQRTPI
#define FP_NAN FP_NAN
#define FP_INFINITE FP_INFINITE
#define FP_ZERO FP_ZERO
#define FP_SUBNORMAL FP_SUBNORMAL
#define FP_NORMAL FP_NORMAL
#define FP_ILOGB0 FP_ILOGB0
#define FP_ILOGBNAN FP_ILOGBNAN
