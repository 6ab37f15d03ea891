import {
  parse,
  type ImportDeclaration,
  type ModuleDeclaration,
  type Pattern,
  type Statement,
} from "acorn";
import { transform } from "sucrase";

/**
 * A cell as the body of an async function, with every line where it was.
 *
 * As in tslab, a cell's declarations are its own, so it may declare a name again, and they are then
 * published for later cells. The body calls `__import(module)` and `__publish(accessors)`,
 * and returns the value of a final expression, in a list so that a promise is not awaited.
 */
export function compileCell(source: string): string {
  const { code } = transform(source, {
    transforms: ["typescript"],
    disableESTransforms: true,
    keepUnusedImports: true,
  });
  const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const accessors = body
    .flatMap(namesDeclaredBy)
    .map(
      (name) => `get ${name}() { return ${name}; }, set ${name}(__value) { ${name} = __value; }`,
    );
  const last = body.filter(({ type }) => type !== "EmptyStatement").at(-1);

  let compiled = "";
  let end = 0;
  let imports = "";
  for (const node of body) {
    const text = code.slice(node.start, node.end);
    compiled += code.slice(end, node.start);
    end = node.end;
    if (node.type === "ImportDeclaration") {
      imports += importStatement(node);
      compiled += `;${text.replace(/[^\n]/g, "")}`;
    } else if (node.type === "ExportNamedDeclaration" && node.declaration) {
      compiled += `;${text.slice("export".length)}`;
    } else {
      compiled +=
        node === last && node.type === "ExpressionStatement" ? `;__result = ${text}` : text;
    }
  }
  return `let __result; ${imports}${compiled}${code.slice(end)}\n;__publish({ ${accessors.join(", ")} }); return [__result];`;
}

function importStatement({ source, specifiers }: ImportDeclaration): string {
  const module = `__import(${JSON.stringify(source.value)})`;
  const bindings = specifiers.map((specifier) => {
    if (specifier.type !== "ImportSpecifier") return `const ${specifier.local.name} = ${module};`;
    const { imported, local } = specifier;
    return `const ${local.name} = ${module}[${JSON.stringify("name" in imported ? imported.name : imported.value)}];`;
  });
  return `${module};${bindings.join("")}`;
}

function namesDeclaredBy(node: Statement | ModuleDeclaration): string[] {
  switch (node.type) {
    case "ImportDeclaration":
      return node.specifiers.map(({ local }) => local.name);
    case "ExportNamedDeclaration":
      return node.declaration ? namesDeclaredBy(node.declaration) : [];
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id }) => namesIn(id));
    case "FunctionDeclaration":
    case "ClassDeclaration":
      return [node.id.name];
    default:
      return [];
  }
}

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "ObjectPattern":
      return pattern.properties.flatMap((part) =>
        namesIn(part.type === "Property" ? part.value : part),
      );
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    default:
      return [];
  }
}
