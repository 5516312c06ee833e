import ts from 'typescript';

/** Makes every member required, at any depth, so that losing an optional one is noticed too. */
const MEMBERS = 'type Members<T> = T extends object ? { [K in keyof T]-?: Members<T[K]> } : T;';

/**
 * A value must still fit wherever the released one did. A type must fit both ways, because programs
 * build its values, which a new required member stops, and read them, which a wider union stops.
 */
function demandsOf(statement: ts.Statement): string[] {
  if (ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement)) {
    const parameters = statement.typeParameters?.map(() => 'string').join();
    const name = statement.name.text + (parameters ? `<${parameters}>` : '');
    return [
      `(value: released.${name}): today.${name} => value;`,
      `(value: today.${name}): released.${name} => value;`,
      `(value: Members<today.${name}>): Members<released.${name}> => value;`,
    ];
  }
  const declaration = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]
    : (statement as ts.DeclarationStatement);
  const name = (declaration.name as ts.Identifier).text;
  return [`(): typeof released.${name} => today.${name};`];
}

/** A program that compiles only if today's entry honours the API report of a release. */
export function compatibilityProgram(entry: string, report: string): string {
  const code = report.slice(report.indexOf('```ts') + '```ts'.length, report.lastIndexOf('```'));
  const { statements } = ts.createSourceFile('report.ts', code, ts.ScriptTarget.Latest);
  const textOf = ({ pos, end }: ts.Node): string => code.slice(pos, end);
  const declarations = statements.filter((statement) => !ts.isImportDeclaration(statement));
  const exported = declarations.filter((statement) => /^export /m.test(textOf(statement)));
  return [
    `import * as today from '${entry}';`,
    ...statements.filter(ts.isImportDeclaration).map(textOf),
    `declare namespace released {${declarations.map(textOf).join('')}\n}`,
    MEMBERS,
    ...new Set(exported.flatMap(demandsOf)),
  ].join('\n');
}
