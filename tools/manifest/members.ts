import type { Attribute, ClassField, ClassMethod } from 'custom-elements-manifest';
import ts from 'typescript';
import { classChain, propertyOptions, type PropertyOptions } from './syntax.ts';

/** `alias` is the other spelling that the attribute answers to. */
export type HelixAttribute = Attribute & { alias?: string };
export type HelixField = ClassField & { attribute?: string; alias?: string; reflects?: boolean };

const lifecycle =
  /^(\w+Callback|render|update|updated|willUpdate|firstUpdated|shouldUpdate|createRenderRoot|getUpdateComplete|requestUpdate|handleEvent)$/;

export const aliasOf = (attribute: string) =>
  attribute === 'href' ? 'hx-href' : /^hx-(.+)/.exec(attribute)?.[1];

function isPublic(symbol: ts.Symbol, checker: ts.TypeChecker) {
  const declaration = symbol.declarations?.[0];
  const hidden = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;
  return (
    declaration !== undefined &&
    !declaration.getSourceFile().isDeclarationFile &&
    !(ts.getCombinedModifierFlags(declaration) & hidden) &&
    !/^(#|__)/.test(symbol.name) &&
    !lifecycle.test(symbol.name) &&
    !symbol.getJsDocTags(checker).some(({ name }) => name === 'internal')
  );
}

/** A type as users would write it. A union of literals is spelled out, whatever its name. */
function typeText(type: ts.Type, checker: ts.TypeChecker): string {
  if (type.isStringLiteral()) return `'${type.value}'`;
  if (type.isUnion() && type.types.some((part) => part.isStringLiteral())) {
    return type.types
      .map((part) => typeText(part, checker))
      .join(' | ')
      .replace('false | true', 'boolean');
  }
  return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
}

/** The values of `oneOf`, in their order, the first being the default. */
function choices({ oneOf }: PropertyOptions, checker: ts.TypeChecker) {
  const type = oneOf && checker.getTypeAtLocation(oneOf);
  if (!type || !checker.isTupleType(type)) return undefined;
  return checker.getTypeArguments(type as ts.TypeReference).map((item) => typeText(item, checker));
}

function defaultOf(options: PropertyOptions, checker: ts.TypeChecker) {
  if (options.default) {
    const type = checker.getTypeAtLocation(options.default);
    return type.isLiteral() ? typeText(type, checker) : options.default.getText();
  }
  if (options.follows) return undefined;
  if (options.oneOf) return choices(options, checker)?.[0];
  if (options.attribute?.kind === ts.SyntaxKind.FalseKeyword && !options.type) return undefined;
  return { String: "''", Boolean: 'false' }[options.type?.getText() ?? 'String'];
}

function attributeOf(name: string, { attribute }: PropertyOptions) {
  if (attribute && ts.isStringLiteralLike(attribute)) return attribute.text;
  return attribute?.kind === ts.SyntaxKind.FalseKeyword ? undefined : name.toLowerCase();
}

const describe = (symbol: ts.Symbol, checker: ts.TypeChecker) =>
  ts.displayPartsToString(symbol.getDocumentationComment(checker));

function method(symbol: ts.Symbol, checker: ts.TypeChecker): ClassMethod {
  const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures();
  return {
    kind: 'method',
    name: symbol.name,
    description: describe(symbol, checker),
    parameters: (signature?.parameters ?? []).map((parameter) => {
      const node = parameter.valueDeclaration;
      return {
        name: parameter.name,
        type: { text: typeText(checker.getTypeOfSymbol(parameter), checker) },
        ...(node &&
          ts.isParameter(node) &&
          checker.isOptionalParameter(node) && { optional: true }),
      };
    }),
    ...(signature && { return: { type: { text: typeText(signature.getReturnType(), checker) } } }),
  };
}

function field(symbol: ts.Symbol, checker: ts.TypeChecker, options?: PropertyOptions): HelixField {
  const attribute = options && attributeOf(symbol.name, options);
  const alias = attribute && aliasOf(attribute);
  const initial = options && defaultOf(options, checker);
  const listed = options && choices(options, checker)?.join(' | ');
  const readonly =
    (symbol.flags & ts.SymbolFlags.GetAccessor && !(symbol.flags & ts.SymbolFlags.SetAccessor)) ||
    symbol.declarations?.some(
      (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly,
    );
  return {
    kind: 'field',
    name: symbol.name,
    description: describe(symbol, checker),
    type: { text: listed ?? typeText(checker.getTypeOfSymbol(symbol), checker) },
    ...(initial && { default: initial }),
    ...(attribute && { attribute }),
    ...(alias && { alias }),
    ...(options?.reflect?.kind === ts.SyntaxKind.TrueKeyword && { reflects: true }),
    ...(readonly ? { readonly: true } : {}),
  };
}

/** The public fields and methods of a class, with those that it inherits from our own classes. */
export function publicMembers(node: ts.ClassDeclaration, checker: ts.TypeChecker) {
  const chain = classChain(node, checker);
  return checker
    .getTypeAtLocation(node)
    .getProperties()
    .filter((symbol) => isPublic(symbol, checker) && !propertyOptions(chain, symbol.name, 'state'))
    .map((symbol) =>
      symbol.flags & ts.SymbolFlags.Method
        ? method(symbol, checker)
        : field(symbol, checker, propertyOptions(chain, symbol.name, 'property')),
    );
}
