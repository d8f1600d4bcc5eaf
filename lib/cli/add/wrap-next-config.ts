import ts from "typescript";

/** The same next.config with its export wrapped in `withStaple`. Null if it has no export that can be wrapped. */
export function wrapNextConfig(source: string, basePath: string): string | null {
  const file = ts.createSourceFile("next.config.ts", source, ts.ScriptTarget.Latest, true);
  for (const statement of file.statements) {
    const exported = ts.isExportAssignment(statement) ? statement.expression : moduleExports(statement);
    if (!exported) continue;
    const line = ts.isExportAssignment(statement)
      ? 'import { withStaple } from "staple/config";'
      : 'const { withStaple } = require("staple/config");';
    // After the imports, or else after any comment that must stay first, such as "@ts-check".
    const lastImport = file.statements.findLast(ts.isImportDeclaration);
    const at = lastImport?.end ?? /^(\/\/.*\n)*/.exec(source)?.[0].length ?? 0;
    if (at > exported.getStart()) return null;
    return [
      source.slice(0, at),
      lastImport ? `\n${line}` : `${line}\n\n`,
      source.slice(at, exported.getStart()),
      `withStaple(${exported.getText()}, { basePath: "${basePath}" })`,
      source.slice(exported.end),
    ].join("");
  }
  return null;
}

function moduleExports(statement: ts.Statement): ts.Expression | undefined {
  const assignment = ts.isExpressionStatement(statement) && statement.expression;
  return assignment && ts.isBinaryExpression(assignment) && assignment.left.getText() === "module.exports"
    ? assignment.right
    : undefined;
}
