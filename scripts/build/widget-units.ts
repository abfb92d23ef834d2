// Takes the top level of the finished script apart into the smallest things that can be kept or dropped alone.
import type { SyntaxNode } from "./syntax.ts";

export interface Unit {
  node: SyntaxNode;
  start: number;
  end: number;
  /** What must stand before it to make it a statement of its own. */
  lead: string;
  /** It makes sense in one range with the unit before it. */
  joins: boolean;
}

const unitOf = (node: SyntaxNode, lead = ""): Unit => ({ node, start: node.start, end: node.end, lead, joins: true });

const partsOf = (node: SyntaxNode): SyntaxNode[] => (node.type === "SequenceExpression" ? node.expressions : [node]);

/** The script must be parsed with `preserveParens`, so that each range is balanced. */
export function unitsOf(statements: SyntaxNode[], code: string): Unit[] {
  // At the start of a statement, these would be read as a declaration or a block.
  const expression = (node: SyntaxNode): Unit =>
    unitOf(node, /^(\{|(async|function|class)\b)/.test(code.slice(node.start, node.start + 9)) ? "0," : "");
  return statements.flatMap((statement) => {
    const { type, kind, test } = statement;
    if (type === "VariableDeclaration")
      return statement.declarations.map((each: SyntaxNode) => unitOf(each, `${kind} `));
    if (type === "ExpressionStatement") return partsOf(statement.expression).map(expression);
    if (type !== "IfStatement" || test.type !== "SequenceExpression") return unitOf(statement);
    // The minifier moves the statements before an `if` into its test.
    const before = partsOf(test).map(expression);
    const rest = { ...unitOf(statement, "if("), start: (before.pop() as Unit).start, joins: false };
    return [...before.map((unit, index) => ({ ...unit, joins: index > 0 })), rest];
  });
}
