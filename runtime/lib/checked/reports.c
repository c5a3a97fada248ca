/* The fatal errors of a checked run, in the program's own terms. */
#include "wording.h"

#define LINK_DEAD 1
#define GENERATION_SHIFT 28

bool __is_block_address(uintptr_t address);

/* An access that failed its check. */
typedef struct {
  Tag tag;
  const Record *record;
  /* From the start of the record. */
  int64_t distance;
  size_t size, stride;
  bool writes, is_library;
  /* The user's expression, or the function that the user called. */
  const char *subject;
} Attempt;

static const char *called_function(void) {
  return __current_call() ? __current_call()->texts : "main";
}

/* Whether the record still tells of what the tag was made for, alive or dead. */
static bool is_current(Tag tag) {
  return __record_of(tag)->link >> GENERATION_SHIFT == tag >> GENERATION_SHIFT;
}

static bool is_block(const Origin *origin) {
  return !origin || origin->kind == BLOCK;
}

static void say_name(const Origin *origin) {
  if (is_block(origin)) SAY("the block", "o bloco");
  else if (origin->kind == LITERAL) SAY("the literal %s", "o literal %s", origin->texts);
  else if (origin->kind == LIBRARY_DATA) SAY("the library's own memory", "a memória da própria biblioteca");
  else __report_add("`%s`", origin->texts);
}

static void say_deed(const Attempt *attempt) {
  if (attempt->writes) SAY("`%s` writes ", "`%s` escreve ", attempt->subject);
  else SAY("`%s` reads ", "`%s` lê ", attempt->subject);
}

static void say_deed_on(const Attempt *attempt) {
  if (attempt->writes) SAY("`%s` writes to ", "`%s` escreve em ", attempt->subject);
  else SAY("`%s` reads from ", "`%s` lê de ", attempt->subject);
}

static void note_origin(const Origin *origin) {
  if (!origin || !*place_of(origin)) return;
  if (origin->kind == BLOCK) NOTE(origin, "`%s` made the block here", "`%s` criou o bloco aqui", origin->texts);
  else NOTE(origin, "`%s` is declared here", "`%s` é declarado aqui", origin->texts);
}

/* For a dead block's record. */
static void note_life(const Record *record) {
  const Origin *fate = (const Origin *)record->start;
  note_origin(record->origin);
  if (fate) NOTE(fate, "`%s` freed it here", "`%s` o liberou aqui", fate->texts);
}

static void say_count(uint64_t count, bool are_elements) {
  if (count == 0) SAY(" has no bytes, and ", " não tem nenhum byte, e ");
  else if (!are_elements && count == 1) SAY(" has 1 byte, and ", " tem 1 byte, e ");
  else if (!are_elements) SAY(" has %d bytes, 0 to %d, and ", " tem %d bytes, de 0 a %d, e ", count, count - 1);
  else if (count == 1) SAY(" has 1 element, number 0, and ", " tem 1 elemento, o de número 0, e ");
  else SAY(" has %d elements, 0 to %d, and ", " tem %d elementos, de 0 a %d, e ", count, count - 1);
}

static void help_with_last_index(void) {
  HELP("an index goes up to the length less one: should a `<=` be a `<`?",
       "um índice vai até o tamanho menos um: algum `<=` deveria ser `<`?");
}

void __report_index(int64_t index, size_t length, const Origin *array) {
  __report_begin();
  say_name(array);
  if (length == 0 && index < 0) SAY(" starts at element 0, and ", " começa no elemento 0, e ");
  else say_count(length, true);
  SAY("this is element %d", "este é o elemento %d", index);
  CODE("OUT_OF_BOUNDS");
  note_origin(array);
  if (index == length && length > 0) help_with_last_index();
  __report_fail();
}

static void explain_stray(const Attempt *attempt) {
  say_deed(attempt);
  SAY("at address %d, where there is no variable and no block", "no endereço %d, onde não há variável nem bloco",
      (uintptr_t)(attempt->record->start + attempt->distance));
  CODE("BAD_ADDRESS");
  HELP("is a number being used as a pointer, for lack of an `&`?",
       "um número está sendo usado como ponteiro, por falta de um `&`?");
}

static void explain_dead(const Attempt *attempt) {
  Tag whole = __whole_of(attempt->tag);
  const Record *record = is_current(attempt->tag) && is_current(whole) ? __record_of(whole) : NULL;
  say_deed_on(attempt);
  if (record ? is_block(record->origin) : __is_block_address(attempt->record->start + attempt->distance)) {
    SAY("a block that was freed", "um bloco que já foi liberado");
    CODE("USE_AFTER_FREE");
    if (!record) return;
    note_life(record);
    const Origin *fate = (const Origin *)record->start;
    if (fate && fate->texts[0] == 'r') {
      HELP("a block may move when it changes size: use only the pointer that `%s` gives",
           "um bloco pode mudar de lugar ao mudar de tamanho: use só o ponteiro que `%s` devolve", fate->texts);
    }
    return;
  }
  if (record) SAY("`%s`, whose block or call has ended", "`%s`, cujo bloco ou chamada já terminou", record->origin->texts);
  else SAY("a variable whose block or call has ended", "uma variável cujo bloco ou chamada já terminou");
  CODE("USE_AFTER_SCOPE");
  if (record) note_origin(record->origin);
  HELP("a local variable lasts only until its closing brace; what must last longer needs `malloc` or `static`",
       "uma variável local só dura até o fim do seu bloco; o que precisa durar mais pede `malloc` ou `static`");
}

static void explain_constant(const Attempt *attempt) {
  const Origin *origin = __record_of(__whole_of(attempt->tag))->origin;
  if (origin->kind == LITERAL || origin->kind == LIBRARY_DATA) {
    SAY("`%s` would change ", "`%s` alteraria ", attempt->subject);
    say_name(origin);
    SAY(", which is constant", ", que é constante");
  } else {
    SAY("`%s` would change `%s`, which is `const`", "`%s` alteraria `%s`, que é `const`", attempt->subject, origin->texts);
  }
  CODE("READ_ONLY");
  note_origin(origin);
  if (origin->kind != LITERAL) return;
  HELP("to change a text, keep it in an array: `char text[] = %s;`",
       "para alterar um texto, guarde-o em um vetor: `char texto[] = %s;`", origin->texts);
}

/* Says why a block may be too small, if the call that made it shows. */
static bool help_with_size(const Attempt *attempt, const Origin *call) {
  size_t measured = call->element_size, stride = attempt->stride;
  if (measured > 0 && measured < stride && call->measures_pointer) {
    HELP("the `sizeof` there measures a pointer, %d bytes, and not what it points to, which takes %d",
         "o `sizeof` ali mede um ponteiro, %d bytes, e não o que ele aponta, que ocupa %d", measured, stride);
  } else if (measured > 0 && measured < stride) {
    HELP("the `sizeof` there measures %d bytes, and each element takes %d",
         "o `sizeof` ali mede %d bytes, e cada elemento ocupa %d", measured, stride);
  } else if (measured == 0 && stride > 1 && attempt->distance / stride + 1 < attempt->record->length &&
             attempt->distance >= 0 && call->texts[0] != 'c') {
    HELP("`%s` counts bytes, and each element takes %d: is a `* sizeof` missing?",
         "`%s` conta bytes, e cada elemento ocupa %d: falta um `* sizeof`?", call->texts, stride);
  } else {
    return false;
  }
  return true;
}

static void help_with_bounds(const Attempt *attempt, size_t element_size) {
  const Origin *origin = attempt->record->origin;
  int64_t length = attempt->record->length, excess = attempt->distance + attempt->size - length;
  if (origin && origin->kind == BLOCK && help_with_size(attempt, origin)) return;
  bool is_text = element_size <= 1 && (attempt->is_library || attempt->size == 1);
  if (is_text && excess == 1 && !attempt->writes && attempt->size == 1) {
    HELP("does the string lack its final zero? Without one, it is read on past its end",
         "falta o zero final do texto? Sem ele, a leitura continua depois do fim");
  } else if (is_text && excess == 1 && attempt->writes) {
    HELP("a string needs room for all its characters and one byte more, for the final zero",
         "um texto precisa de espaço para todos os seus caracteres e mais um byte, para o zero final");
  } else if (!attempt->is_library && element_size > 0 && attempt->distance == length) {
    help_with_last_index();
  }
}

static int64_t element_at(int64_t offset, int64_t element_size) {
  return offset < 0 ? -((element_size - 1 - offset) / element_size) : offset / element_size;
}

static void explain_bounds(const Attempt *attempt) {
  const Origin *origin = attempt->record->origin;
  size_t length = attempt->record->length - (origin ? origin->slack : 0);
  size_t element_size = is_block(origin) ? attempt->stride : origin->element_size;
  if (element_size > 0 && (length < element_size || length % element_size != 0)) element_size = 0;
  int64_t unit = MAXIMUM(element_size, 1);
  int64_t first = element_at(attempt->distance, unit), last = element_at(attempt->distance + attempt->size - 1, unit);
  say_name(origin);
  say_count(length / unit, element_size > 0);
  say_deed(attempt);
  if (element_size > 0 && first == last) SAY("element %d", "o elemento %d", first);
  else if (element_size > 0) SAY("elements %d to %d", "os elementos de %d a %d", first, last);
  else if (first == last) SAY("byte %d", "o byte %d", first);
  else SAY("bytes %d to %d", "os bytes de %d a %d", first, last);
  CODE("OUT_OF_BOUNDS");
  note_origin(origin);
  help_with_bounds(attempt, element_size);
}

static void explain(const Attempt *attempt) {
  __report_begin();
  if (attempt->record == __record_of(0)) explain_stray(attempt);
  else if (!__is_living(attempt->tag)) explain_dead(attempt);
  else if (attempt->writes && attempt->tag & TAG_READ_ONLY) explain_constant(attempt);
  else explain_bounds(attempt);
  __report_fail();
}

void __report_access(Tag tag, int32_t distance, const Access *access) {
  explain(&(Attempt){tag, __record_of(tag), distance, access->size, access->stride, access->writes, false, access->text});
}

void __report_library_access(Tag tag, int32_t distance, size_t size, bool writes) {
  explain(&(Attempt){tag, __record_of(tag), distance, size, 0, writes, true, called_function()});
}

void __report_range(const void *pointer, Tag tag, size_t size, bool writes) {
  __report_library_access(tag, (uintptr_t)pointer - __record_of(tag)->start, size, writes);
}

void __report_bad_free(Tag tag, const void *block) {
  const Record *record = __record_of(tag);
  bool is_known = is_current(tag);
  __report_begin();
  SAY("`%s` is given ", "`%s` recebeu ", called_function());
  if (is_known ? !is_block(record->origin) : !__is_block_address((uintptr_t)block)) {
    SAY("memory that did not come from `malloc`", "memória que não veio de `malloc`");
    if (is_known) __report_add(": "), say_name(record->origin);
  } else if (__is_living(tag)) {
    SAY("a pointer to byte %d of a block, and not to its start", "um ponteiro para o byte %d de um bloco, e não para o seu início",
        (int32_t)((uintptr_t)block - record->start));
  } else {
    SAY("a block that was already freed", "um bloco que já foi liberado");
  }
  CODE("BAD_ADDRESS");
  if (is_known && is_block(record->origin) && record->link & LINK_DEAD) note_life(record);
  else if (is_known) note_origin(record->origin);
  __report_fail();
}

void __report_unset(uint32_t shadow, const char *text) {
  __report_begin();
  if (text) SAY("the value of `%s` was never set", "o valor de `%s` nunca foi definido", text);
  else SAY("`%s` reads a value that was never set", "`%s` lê um valor que nunca foi definido", called_function());
  CODE("UNSET_VALUE");
  int cause = shadow >> 24;
  if (cause == UNSET_BY_SCAN) {
    HELP("a `scanf` should have set it, but the input ended or did not fit the format; test what `scanf` gives",
         "um `scanf` deveria tê-lo definido, mas a entrada acabou ou não combinou com o formato; teste o que `scanf` devolve");
  } else if (cause == UNSET_RESULT) {
    HELP("it comes from a function that reached its end with no `return`",
         "ele vem de uma função que chegou ao fim sem um `return`");
  } else if (cause == UNSET_BLOCK) {
    HELP("it comes from a block of `malloc` or `realloc`, which has no values until they are assigned",
         "ele vem de um bloco de `malloc` ou `realloc`, que não tem valores até que sejam atribuídos");
  } else {
    HELP("it comes from a local variable, which has no value until one is assigned",
         "ele vem de uma variável local, que não tem valor até que um seja atribuído");
  }
  if (!text) HELP("if this is a string, does it lack its final zero?", "se for um texto, falta o seu zero final?");
  __report_fail();
}
