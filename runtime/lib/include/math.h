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
double exp(double);
extern double exp2(double);
extern double expm1(double);
double log(double);
extern double log2(double);
double log10(double);
extern double log1p(double);
double pow(double, double);
double sqrt(double);
extern double cbrt(double);
extern double hypot(double, double);
double floor(double);
double ceil(double);
extern double trunc(double);
extern double round(double);
extern double rint(double);
extern double nearbyint(double);
extern long lround(double);
extern long lrint(double);
extern long long llround(double);
double fabs(double);
double fmod(double, double);
extern double fmin(double, double);
extern double fmax(double, double);
extern double copysign(double, double);
double frexp(double, int *);
double ldexp(double, int);
double modf(double, double *);

extern float sinf(float);
extern float cosf(float);
extern float tanf(float);
extern float asinf(float);
extern float acosf(float);
extern float atanf(float);
extern float atan2f(float, float);
extern float tanhf(float);
extern float expf(float);
extern float logf(float);
extern float log2f(float);
extern float log10f(float);
extern float powf(float, float);
extern float sqrtf(float);
extern float floorf(float);
extern float ceilf(float);
extern float truncf(float);
extern float roundf(float);
extern float hypotf(float, float);
extern float fabsf(float);
extern float fmodf(float, float);
extern float fminf(float, float);
extern float fmaxf(float, float);

/* C99 makes these macros, and programs test for that. */
extern int isnan(double);
extern int isinf(double);
extern int isfinite(double);
extern int signbit(double);
#define isnan isnan
#define isinf isinf
#define isfinite isfinite
#define signbit signbit
