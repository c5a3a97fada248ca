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
double exp2(double);
double expm1(double);
double log(double);
double log2(double);
double log10(double);
double log1p(double);
double pow(double, double);
double sqrt(double);
double cbrt(double);
double hypot(double, double);
double floor(double);
double ceil(double);
double trunc(double);
double round(double);
double rint(double);
double nearbyint(double);
long lround(double);
long lrint(double);
long long llround(double);
double fabs(double);
double fmod(double, double);
double fmin(double, double);
double fmax(double, double);
double copysign(double, double);
double frexp(double, int *);
double ldexp(double, int);
double modf(double, double *);

float sinf(float);
float cosf(float);
float tanf(float);
float asinf(float);
float acosf(float);
float atanf(float);
float atan2f(float, float);
float tanhf(float);
float expf(float);
float logf(float);
float log2f(float);
float log10f(float);
float powf(float, float);
float sqrtf(float);
float floorf(float);
float ceilf(float);
float truncf(float);
float roundf(float);
float hypotf(float, float);
float fabsf(float);
float fmodf(float, float);
float fminf(float, float);
float fmaxf(float, float);

/* C99 makes these macros, and programs test for that. */
int isnan(double);
int isinf(double);
int isfinite(double);
int signbit(double);
#define isnan isnan
#define isinf isinf
#define isfinite isfinite
#define signbit signbit
