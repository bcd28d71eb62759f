import ts from 'typescript';

export type PropertyOptions = Partial<
  Record<'attribute' | 'type' | 'oneOf' | 'default' | 'follows' | 'reflect', ts.Expression>
>;

/** A class, then its base classes for as long as they are in our source. */
export function classChain(
  node: ts.ClassDeclaration,
  checker: ts.TypeChecker,
): ts.ClassDeclaration[] {
  const [baseType] = checker.getTypeAtLocation(node).getBaseTypes() ?? [];
  const base = baseType?.getSymbol()?.declarations?.find(ts.isClassDeclaration);
  return base && !base.getSourceFile().isDeclarationFile
    ? [node, ...classChain(base, checker)]
    : [node];
}

/** The options of the nearest `@property(…)` or `@state()` on a member, if it has one. */
export function propertyOptions(
  chain: ts.ClassDeclaration[],
  member: string,
  decorator: 'property' | 'state',
): PropertyOptions | undefined {
  const call = chain
    .flatMap(({ members }) => members.filter(({ name }) => name?.getText() === member))
    .flatMap((node) => (ts.canHaveDecorators(node) && ts.getDecorators(node)) || [])
    .map(({ expression }) => expression)
    .filter(ts.isCallExpression)
    .find(({ expression }) => expression.getText() === decorator);
  if (!call) return undefined;

  const [options] = call.arguments;
  if (!options) return {};
  const unreadable = () =>
    new Error(
      `${call.getSourceFile().fileName}: write the options of "${member}" out in its decorator, ` +
        'so that the manifest can read them.',
    );
  if (!ts.isObjectLiteralExpression(options)) throw unreadable();
  return Object.fromEntries(
    options.properties.map((option) => {
      if (ts.isSpreadAssignment(option)) throw unreadable();
      return [
        option.name.getText(),
        ts.isPropertyAssignment(option) ? option.initializer : option.name,
      ];
    }),
  );
}
