/* `OVERFLOW` and `LEAK`, which change no result. */
#include "wording.h"

void __leak_start(const void *stack);
void __leak_trace(const void *stack);
Record *__leak_next(Record *after);

static int64_t wrapped(const Overflow *overflow) {
  uint64_t left = overflow->left, right = overflow->right;
  int sign = overflow->sign;
  /* The one division that overflows gives its left operand. */
  uint64_t result = sign == '+' ? left + right : sign == '-' ? left - right : sign == '*' ? left * right : left;
  return overflow->width == 32 ? (int32_t)result : (int64_t)result;
}

static void warn_of_overflow(const Overflow *overflow) {
  const char *place = __report_next_text(overflow->texts), sign[] = {overflow->sign, '\0'};
  SAY("%s: warning: `%s` overflows: %d %s %d does not fit in `%s`, and wraps round to %d",
      "%s: warning: `%s` estoura: %d %s %d não cabe em `%s`, e o resultado vira %d", place, overflow->texts,
      overflow->left, sign, overflow->right, __report_next_text(place), wrapped(overflow));
  CODE("OVERFLOW");
  __report_print();
}

void __report_overflows(void) {
  Overflow *first = NULL;
  for (Overflow *overflow = __latest_overflow(), *earlier; overflow; overflow = earlier) {
    earlier = overflow->earlier;
    overflow->earlier = first;
    first = overflow;
  }
  __forget_overflows();
  for (; first; first = first->earlier) warn_of_overflow(first);
}

static void warn_of_leak(const Origin *call) {
  __report_add("%s: warning: ", place_of(call));
  if (call->leaked_count == 1) {
    SAY("a block of %d bytes that this `%s` made was never freed, and nothing points to it",
        "um bloco de %d bytes que este `%s` criou nunca foi liberado, e nada aponta para ele", call->leaked_size,
        call->texts);
  } else {
    SAY("%d blocks that this `%s` made (%d bytes) were never freed, and nothing points to them",
        "%d blocos que este `%s` criou (%d bytes) nunca foram liberados, e nada aponta para eles", call->leaked_count,
        call->texts, call->leaked_size);
  }
  CODE("LEAK");
  __report_print();
}

void __report_leaks(const void *stack, bool is_running) {
  __report_overflows();
  __leak_start(stack);
  __mark_globals();
  __leak_trace(is_running ? stack : NULL);
  for (Record *record = NULL; (record = __leak_next(record));) {
    if (record->origin->kind != BLOCK) continue;
    record->origin->leaked_count++;
    record->origin->leaked_size += record->length;
  }
  for (Record *record = NULL; (record = __leak_next(record));) {
    if (record->origin->leaked_count == 0) continue;
    warn_of_leak(record->origin);
    record->origin->leaked_count = 0;
  }
}
