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

double sin(double x);
double cos(double x);
double tan(double x);
double asin(double x);
double acos(double x);
double atan(double x);
double atan2(double y, double x);
double sinh(double x);
double cosh(double x);
double tanh(double x);
extern double asinh(double x);
extern double acosh(double x);
extern double atanh(double x);
double exp(double x);
extern double exp2(double x);
extern double exp10(double x);
extern double expm1(double x);
double log(double x);
extern double log2(double x);
double log10(double x);
extern double log1p(double x);
double pow(double base, double exponent);
double sqrt(double x);
extern double cbrt(double x);
extern double hypot(double x, double y);
extern double erf(double x);
extern double erfc(double x);
extern double tgamma(double x);
extern double lgamma(double x);
double floor(double x);
double ceil(double x);
extern double trunc(double x);
extern double round(double x);
extern double rint(double x);
extern double nearbyint(double x);
extern long lround(double x);
extern long lrint(double x);
extern long long llround(double x);
extern long long llrint(double x);
double fabs(double x);
double fmod(double x, double y);
extern double remainder(double x, double y);
extern double remquo(double x, double y, int *quotient);
extern double fmin(double x, double y);
extern double fmax(double x, double y);
extern double fdim(double x, double y);
extern double fma(double x, double y, double z);
extern double copysign(double x, double sign);
double frexp(double x, int *exponent);
double ldexp(double x, int exponent);
double modf(double x, double *whole);
extern double scalbn(double x, int exponent);
extern double scalbln(double x, long exponent);
extern double logb(double x);
extern int ilogb(double x);
extern double nan(const char *tag);
extern double nextafter(double x, double goal);
extern double nexttoward(double x, long double goal);
extern void sincos(double x, double *sine, double *cosine);
extern double lgamma_r(double x, int *sign);
extern int signgam;

extern float sinf(float x);
extern float cosf(float x);
extern float tanf(float x);
extern float asinf(float x);
extern float acosf(float x);
extern float atanf(float x);
extern float atan2f(float y, float x);
extern float sinhf(float x);
extern float coshf(float x);
extern float tanhf(float x);
extern float asinhf(float x);
extern float acoshf(float x);
extern float atanhf(float x);
extern float expf(float x);
extern float exp2f(float x);
extern float exp10f(float x);
extern float expm1f(float x);
extern float logf(float x);
extern float log2f(float x);
extern float log10f(float x);
extern float log1pf(float x);
extern float powf(float base, float exponent);
extern float sqrtf(float x);
extern float cbrtf(float x);
extern float hypotf(float x, float y);
extern float erff(float x);
extern float erfcf(float x);
extern float tgammaf(float x);
extern float lgammaf(float x);
extern float floorf(float x);
extern float ceilf(float x);
extern float truncf(float x);
extern float roundf(float x);
extern float rintf(float x);
extern float nearbyintf(float x);
extern long lroundf(float x);
extern long lrintf(float x);
extern long long llroundf(float x);
extern long long llrintf(float x);
extern float fabsf(float x);
extern float fmodf(float x, float y);
extern float remainderf(float x, float y);
extern float remquof(float x, float y, int *quotient);
extern float fminf(float x, float y);
extern float fmaxf(float x, float y);
extern float fdimf(float x, float y);
extern float fmaf(float x, float y, float z);
extern float copysignf(float x, float sign);
extern float frexpf(float x, int *exponent);
extern float ldexpf(float x, int exponent);
extern float modff(float x, float *whole);
extern float scalbnf(float x, int exponent);
extern float scalblnf(float x, long exponent);
extern float logbf(float x);
extern int ilogbf(float x);
extern float nanf(const char *tag);
extern float nextafterf(float x, float goal);
extern float nexttowardf(float x, long double goal);

extern long double sinl(long double x);
extern long double cosl(long double x);
extern long double tanl(long double x);
extern long double asinl(long double x);
extern long double acosl(long double x);
extern long double atanl(long double x);
extern long double atan2l(long double y, long double x);
extern long double sinhl(long double x);
extern long double coshl(long double x);
extern long double tanhl(long double x);
extern long double asinhl(long double x);
extern long double acoshl(long double x);
extern long double atanhl(long double x);
extern long double expl(long double x);
extern long double exp2l(long double x);
extern long double exp10l(long double x);
extern long double expm1l(long double x);
extern long double logl(long double x);
extern long double log2l(long double x);
extern long double log10l(long double x);
extern long double log1pl(long double x);
extern long double powl(long double base, long double exponent);
extern long double sqrtl(long double x);
extern long double cbrtl(long double x);
extern long double hypotl(long double x, long double y);
extern long double erfl(long double x);
extern long double erfcl(long double x);
extern long double tgammal(long double x);
extern long double lgammal(long double x);
extern long double floorl(long double x);
extern long double ceill(long double x);
extern long double truncl(long double x);
extern long double roundl(long double x);
extern long double rintl(long double x);
extern long double nearbyintl(long double x);
extern long lroundl(long double x);
extern long lrintl(long double x);
extern long long llroundl(long double x);
extern long long llrintl(long double x);
extern long double fabsl(long double x);
extern long double fmodl(long double x, long double y);
extern long double remainderl(long double x, long double y);
extern long double remquol(long double x, long double y, int *quotient);
extern long double fminl(long double x, long double y);
extern long double fmaxl(long double x, long double y);
extern long double fdiml(long double x, long double y);
extern long double fmal(long double x, long double y, long double z);
extern long double copysignl(long double x, long double sign);
extern long double frexpl(long double x, int *exponent);
extern long double ldexpl(long double x, int exponent);
extern long double modfl(long double x, long double *whole);
extern long double scalbnl(long double x, int exponent);
extern long double scalblnl(long double x, long exponent);
extern long double logbl(long double x);
extern int ilogbl(long double x);
extern long double nanl(const char *tag);
extern long double nextafterl(long double x, long double goal);
extern long double nexttowardl(long double x, long double goal);

extern int fpclassify(double x);
extern int isnan(double x);
extern int isinf(double x);
extern int isfinite(double x);
extern int isnormal(double x);
extern int signbit(double x);
extern int isgreater(double x, double y);
extern int isgreaterequal(double x, double y);
extern int isless(double x, double y);
extern int islessequal(double x, double y);
extern int islessgreater(double x, double y);
extern int isunordered(double x, double y);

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
