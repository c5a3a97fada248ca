/** Messages about classes and objects. */
import { catalogue } from "../../../diagnostics/catalogue.ts";

export const classMessages = catalogue({
  classExpected: (type: string) => ({
    en: `a class is needed here, and \`${type}\` is not one`,
    pt: `aqui é preciso uma classe, e \`${type}\` não é uma`,
    help: {
      en: "memory for other types comes from `malloc`, and only classes have subclasses",
      pt: "a memória para outros tipos vem de `malloc`, e só classes têm subclasses",
    },
  }),
  referenceExpected: (operation: string, type: string, kind: string) => ({
    en: `\`${operation}\` applies to objects, not to \`${type}\``,
    pt: `\`${operation}\` se aplica a objetos, e não a \`${type}\``,
    help: {
      en:
        kind === "pointer" && operation === "delete"
          ? "release memory from `malloc` with `free`"
          : "pass a variable of a class type",
      pt:
        kind === "pointer" && operation === "delete"
          ? "libere a memória de `malloc` com `free`"
          : "passe uma variável cujo tipo seja uma classe",
    },
  }),
  classOnlyAnnounced: (name: string) => ({
    en: `the class \`${name}\` is only announced at this point, so its members are not known`,
    pt: `a classe \`${name}\` foi apenas anunciada até aqui, então seus membros não são conhecidos`,
    help: {
      en: `move this after the definition of \`${name}\`; a method can be defined outside its class, as \`Class::method\``,
      pt: `mova isto para depois da definição de \`${name}\`; um método pode ser definido fora da classe, como \`Classe::metodo\``,
    },
  }),
  ownSuperclass: (name: string) => ({
    en: `\`${name}\` cannot be its own superclass`,
    pt: `\`${name}\` não pode ser sua própria superclasse`,
    help: { en: "name another class after the `:`", pt: "indique outra classe depois do `:`" },
  }),
  unknownFriend: (name: string) => ({
    en: `no class is named \`${name}\``,
    pt: `nenhuma classe se chama \`${name}\``,
    help: { en: "remove it from the list of friends", pt: "remova-a da lista de friends" },
  }),
  outsideClass: (word: string) => ({
    en: `\`${word}\` can only be used in a class`,
    pt: `\`${word}\` só pode ser usado em uma classe`,
    help: { en: "move this into the body of a class", pt: "mova isto para o corpo de uma classe" },
  }),
  misplacedSelf: () => ({
    en: "`self` is the object of a method, and this is not inside one",
    pt: "`self` é o objeto de um método, e isto não está dentro de um",
    help: {
      en: "pass the object as a parameter; a method defined outside its class is named `Class::method`",
      pt: "passe o objeto como parâmetro; um método definido fora da classe se chama `Classe::metodo`",
    },
  }),
  misplacedSuper: () => ({
    en: "`super` can only stand before a member, inside a subclass",
    pt: "`super` só pode vir antes de um membro, dentro de uma subclasse",
    help: {
      en: "write `super.method(...)`; the superclass's `init` runs through `init(...): Superclass(...)`",
      pt: "escreva `super.metodo(...)`; o `init` da superclasse é executado com `init(...): Superclasse(...)`",
    },
  }),
  misplacedQualifier: () => ({
    en: "`::` is only for defining a method outside its class",
    pt: "`::` serve apenas para definir um método fora de sua classe",
    help: {
      en: "remove the class's name and the `::`, or give the method a body",
      pt: "remova o nome da classe e o `::`, ou dê um corpo ao método",
    },
  }),
  staticMember: () => ({
    en: "a member cannot be `static`: all that a class declares belongs to its objects",
    pt: "um membro não pode ser `static`: tudo o que uma classe declara pertence a seus objetos",
    help: {
      en: "use a `static` variable inside a method, or a function outside the class",
      pt: "use uma variável `static` dentro de um método, ou uma função fora da classe",
    },
  }),
  globalInClass: (name: string, declaration?: string) => ({
    en: `\`${name}\` is global, and a class sees only the program's global types, so that it can be reused elsewhere`,
    pt: `\`${name}\` é global, e uma classe só enxerga os tipos globais do programa, para que possa ser reutilizada`,
    help: {
      en: declaration
        ? `pass it as a parameter, or write \`${declaration}\` inside the method`
        : "use a parameter, a member, a macro or an enumerator in its place",
      pt: declaration
        ? `passe-o como parâmetro, ou escreva \`${declaration}\` dentro do método`
        : "use em seu lugar um parâmetro, um membro, uma macro ou um enumerador",
    },
  }),
  privateMember: (name: string, owner: string, user?: string) => ({
    en: `\`${name}\` is private to the class \`${owner}\``,
    pt: `\`${name}\` é privado da classe \`${owner}\``,
    help: {
      en: `declare it after \`public:\`${user ? `, or add \`friend ${user}\` to the head of \`${owner}\`` : ""}`,
      pt: `declare-o depois de \`public:\`${user ? `, ou acrescente \`friend ${user}\` ao cabeçalho de \`${owner}\`` : ""}`,
    },
  }),
  readOnlyAttribute: (name: string, owner: string, heir?: string) => ({
    en: `the attribute \`${name}\` is read-only here: only \`${owner}\` may change it, and only in \`self\``,
    pt: `o atributo \`${name}\` é somente para leitura aqui: só \`${owner}\` pode alterá-lo, e só em \`self\``,
    help: {
      en: `call a method of \`${owner}\` that changes it${heir ? `, or add \`friend ${heir}\` to the head of \`${owner}\`` : ""}`,
      pt: `chame um método de \`${owner}\` que o altere${heir ? `, ou acrescente \`friend ${heir}\` ao cabeçalho de \`${owner}\`` : ""}`,
    },
  }),
  methodAsValue: (name: string) => ({
    en: `\`${name}\` is a method, and can only be called`,
    pt: `\`${name}\` é um método, e só pode ser chamado`,
    help: { en: `write \`${name}(...)\``, pt: `escreva \`${name}(...)\`` },
  }),
  specialCall: (name: string) => ({
    en: `\`${name}\` cannot be called by name`,
    pt: `\`${name}\` não pode ser chamado pelo nome`,
    help: {
      en:
        name === "init"
          ? "`new Class(...)` runs it, and so does a subclass's `init(...): Class(...)`"
          : "`delete` runs it",
      pt:
        name === "init"
          ? "`new Classe(...)` o executa, assim como o `init(...): Classe(...)` de uma subclasse"
          : "`delete` o executa",
    },
  }),
  invalidSpecial: (name: string) => ({
    en: `\`${name}\` is a method with no result${name === "finish" ? ", no parameters" : ""} and no \`at\`, and is not deferred`,
    pt: `\`${name}\` é um método sem retorno${name === "finish" ? ", sem parâmetros" : ""} e sem \`at\`, e não é postergado`,
    help: {
      en: `write \`${name}(${name === "init" ? "..." : ""}) { ... }\``,
      pt: `escreva \`${name}(${name === "init" ? "..." : ""}) { ... }\``,
    },
  }),
  noInit: (name: string) => ({
    en: `\`${name}\` declares no \`init\`, so it takes no arguments`,
    pt: `\`${name}\` não declara um \`init\`, então não recebe argumentos`,
    help: {
      en: `give \`${name}\` an \`init\` with these parameters: a superclass's is not inherited`,
      pt: `dê a \`${name}\` um \`init\` com estes parâmetros: o da superclasse não é herdado`,
    },
  }),
  invalidSuperInit: (parent?: string) => ({
    en: "only the `init` of a subclass may run another, and only that of its direct superclass",
    pt: "só o `init` de uma subclasse pode executar outro, e só o de sua superclasse direta",
    help: {
      en: parent ? `write \`: ${parent}(...)\`` : "remove the `:` and what follows it",
      pt: parent ? `escreva \`: ${parent}(...)\`` : "remova o `:` e o que vem depois dele",
    },
  }),
  newOfAbstract: (name: string) => ({
    en: `\`${name}\` is abstract, so it has no objects of its own`,
    pt: `\`${name}\` é abstrata, então não tem objetos próprios`,
    help: {
      en: "make an object of a subclass that implements its methods",
      pt: "crie um objeto de uma subclasse que implemente seus métodos",
    },
  }),
  newOfParameter: (name: string) => ({
    en: `\`new\` cannot make a \`${name}\`, because a generic parameter may stand for any type`,
    pt: `\`new\` não pode criar um \`${name}\`, porque um parâmetro genérico pode representar qualquer tipo`,
    help: {
      en: "take the object as a parameter, or `clone` one",
      pt: "receba o objeto como parâmetro, ou duplique um com `clone`",
    },
  }),
  deferredInConcreteClass: (name: string, owner: string) => ({
    en: `\`${name}\` is deferred, but only an abstract class may leave a method without a body`,
    pt: `\`${name}\` é postergado, mas só uma classe abstrata pode deixar um método sem corpo`,
    help: { en: `write \`abstract class ${owner}\``, pt: `escreva \`abstract class ${owner}\`` },
  }),
  deferredWithBody: (name: string) => ({
    en: `\`${name}\` is deferred, so its body belongs in a subclass`,
    pt: `\`${name}\` é postergado, então seu corpo deve ficar em uma subclasse`,
    help: { en: "remove `deferred`, or remove the body", pt: "remova `deferred`, ou remova o corpo" },
  }),
  unimplementedMethod: (name: string, method: string) => ({
    en: `\`${name}\` does not implement the deferred method \`${method}\`, so calling it will raise \`DEFERRED_VIOLATION\``,
    pt: `\`${name}\` não implementa o método postergado \`${method}\`, então chamá-lo ativará \`DEFERRED_VIOLATION\``,
    help: {
      en: `implement it, or write \`abstract class ${name}\``,
      pt: `implemente-o, ou escreva \`abstract class ${name}\``,
    },
  }),
  noSuchPrototype: (signature: string, owner: string) => ({
    en: `the class \`${owner}\` does not declare \`${signature}\``,
    pt: `a classe \`${owner}\` não declara \`${signature}\``,
    help: {
      en: "put this prototype, with the same types, in the body of the class",
      pt: "coloque este protótipo, com os mesmos tipos, no corpo da classe",
    },
  }),
  privateRedefinition: (name: string, owner: string, heir: string) => ({
    en: `\`${name}\` is private to \`${owner}\`, so only a subclass that is its friend may redefine it`,
    pt: `\`${name}\` é privado de \`${owner}\`, então só uma subclasse friend pode redefini-lo`,
    help: {
      en: `choose another name, make it public, or add \`friend ${heir}\` to the head of \`${owner}\``,
      pt: `escolha outro nome, torne-o público, ou acrescente \`friend ${heir}\` ao cabeçalho de \`${owner}\``,
    },
  }),
  memberKindChanged: (name: string, owner: string) => ({
    en: `\`${name}\` is another kind of member in \`${owner}\`: attributes, states and methods cannot redefine one another`,
    pt: `\`${name}\` é outro tipo de membro em \`${owner}\`: atributos, estados e métodos não podem redefinir uns aos outros`,
    help: { en: "choose another name", pt: "escolha outro nome" },
  }),
  attributeNotNarrowed: (name: string, type: string, original: string) => ({
    en: `the attribute \`${name}\` can only be redefined to a subtype of \`${original}\`, and \`${type}\` is not one`,
    pt: `o atributo \`${name}\` só pode ser redefinido para um subtipo de \`${original}\`, e \`${type}\` não é um`,
    help: { en: "keep its type, or choose another name", pt: "mantenha o tipo, ou escolha outro nome" },
  }),
  resultNotNarrowed: (name: string, type: string, original: string) => ({
    en: `callers of \`${name}\` expect \`${original}\`, so its redefinition cannot return \`${type}\``,
    pt: `quem chama \`${name}\` espera \`${original}\`, então sua redefinição não pode retornar \`${type}\``,
    help: { en: `return \`${original}\` or a subtype of it`, pt: `retorne \`${original}\` ou um subtipo dele` },
  }),
  unknownState: (name: string, owner: string) => ({
    en: `the class \`${owner}\` has no state named \`${name}\``,
    pt: `a classe \`${owner}\` não tem um estado chamado \`${name}\``,
    help: { en: `declare it with \`state ${name} = condition;\``, pt: `declare-o com \`state ${name} = condicao;\`` },
  }),
  mixedVariants: (name: string) => ({
    en: `\`${name}\` is declared both with and without \`at\``,
    pt: `\`${name}\` é declarado com e sem \`at\``,
    help: {
      en: "give every variant a state; one that always holds, declared last, serves as the default",
      pt: "dê um estado a cada variante; um que seja sempre verdadeiro, declarado por último, serve de padrão",
    },
  }),
  variantMismatch: (signature: string) => ({
    en: `all the variants of a method have one signature, which is \`${signature}\``,
    pt: `todas as variantes de um método têm a mesma assinatura, que é \`${signature}\``,
    help: {
      en: "give this variant the same parameters and result",
      pt: "dê a esta variante os mesmos parâmetros e o mesmo retorno",
    },
  }),
  genericArgumentCount: (name: string, parameters: readonly string[]) => ({
    en:
      parameters.length === 0
        ? `\`${name}\` is not generic`
        : `\`${name}\` needs one type for each of its generic parameters`,
    pt:
      parameters.length === 0 ? `\`${name}\` não é genérico` : `\`${name}\` exige um tipo para cada parâmetro genérico`,
    help: {
      en: parameters.length === 0 ? "remove the `<...>`" : `write \`${name}<${parameters.join(", ")}>\``,
      pt: parameters.length === 0 ? "remova o `<...>`" : `escreva \`${name}<${parameters.join(", ")}>\``,
    },
  }),
  invalidGenericArgument: (type: string) => ({
    en: `\`${type}\` cannot be a generic argument, because its values cannot be assigned`,
    pt: `\`${type}\` não pode ser argumento genérico, porque seus valores não podem ser atribuídos`,
    help: {
      en: "use a pointer to it, or a struct that holds it",
      pt: "use um ponteiro para ele, ou uma struct que o contenha",
    },
  }),
  boundNotMet: (argument: string, parameter: string, bound: string) => ({
    en: `\`${parameter}\` is bounded by \`${bound}\`, and \`${argument}\` is not a subtype of that`,
    pt: `\`${parameter}\` é restrito a \`${bound}\`, e \`${argument}\` não é um subtipo dele`,
    help: { en: `use \`${bound}\` or one of its subclasses`, pt: `use \`${bound}\` ou uma de suas subclasses` },
  }),
  irregularRecursion: (own: string) => ({
    en: "a generic class may mention itself only with its own parameters, or it would have endless instances",
    pt: "uma classe genérica só pode mencionar a si mesma com seus próprios parâmetros, ou teria infinitas instâncias",
    help: { en: `write \`${own}\``, pt: `escreva \`${own}\``, edits: [{ at: "span", text: own }] },
  }),
  endlessInstances: (type: string) => ({
    en: `\`${type}\` leads back to this class with ever larger arguments, so there would be no end to its instances`,
    pt: `\`${type}\` leva de volta a esta classe com argumentos cada vez maiores, então suas instâncias não teriam fim`,
    help: { en: "pass the generic parameters on as they are", pt: "repasse os parâmetros genéricos como estão" },
  }),
  genericAnnounced: (name: string) => ({
    en: `\`${name}\` was announced, and a generic class cannot be used before its definition`,
    pt: `\`${name}\` foi anunciada, e uma classe genérica não pode ser usada antes de sua definição`,
    help: {
      en: `remove \`class ${name};\`, and define the class before its first use`,
      pt: `remova \`class ${name};\` e defina a classe antes de seu primeiro uso`,
    },
  }),
  genericVariadicArgument: (type: string) => ({
    en: `a value of the generic type \`${type}\` cannot be passed to \`...\`, because no one format fits every type`,
    pt: `um valor do tipo genérico \`${type}\` não pode ser passado a \`...\`, porque nenhum formato serve para todos os tipos`,
    help: {
      en: "return it to code that knows its type, or take a function that handles it",
      pt: "retorne-o a um código que conheça seu tipo, ou receba uma função que cuide dele",
    },
  }),
});
