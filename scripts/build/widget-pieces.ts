// Finds which ranges of the finished script each feature keeps alive. markup/fit.ts cuts by the result.
import { parse } from "acorn";
import { analyze, type Variable } from "eslint-scope";
import type { Piece, PieceTable } from "../../markup/fit.ts";
import { hashOf } from "../../markup/hash.ts";
import { type SyntaxNode, walk } from "./syntax.ts";

/** What can be kept or dropped alone: a statement at the top level, or one name of a `var` or `let` there. */
interface Unit {
  node: SyntaxNode;
  /** What must stand before it to make it a statement. */
  lead: string;
}

/** For each unit, those that must be kept with it. */
type Graph = Map<Unit, Set<Unit>>;

/** Values that no other name can stand for yet, so a write to one matters only to those who use its name. */
const FRESH = /^(Class|Function|ArrowFunction|Object|Array)(Expression|Declaration)$/;

function wrapperOf(program: SyntaxNode): SyntaxNode {
  const functions: SyntaxNode[] = [];
  walk(program, (node) => !(/Function/.test(node.type) && functions.push(node)));
  if (functions.length !== 1) throw new Error("The script must be one function that is called at once.");
  return functions[0] as SyntaxNode;
}

function unitsOf(statement: SyntaxNode): Unit[] {
  const { type, kind, declarations } = statement;
  if (type === "VariableDeclaration") return declarations.map((node: SyntaxNode) => ({ node, lead: `${kind} ` }));
  return [{ node: statement, lead: "" }];
}

function isDeclaration({ type, init }: SyntaxNode): boolean {
  // The minifier may move an unrelated effect into an initialiser, before a comma.
  if (type === "VariableDeclarator") return init?.type !== "SequenceExpression";
  return type === "FunctionDeclaration" || type === "ClassDeclaration";
}

/** Links each unit to the names that it uses. Also gives the units that run for their effect, which nothing names. */
function link(units: Unit[], variables: Variable[]): { graph: Graph; effects: Unit[] } {
  const graph: Graph = new Map(units.map((unit) => [unit, new Set()]));
  const effects = new Set(units.filter(({ node }) => !isDeclaration(node)));
  const unitAt = (node: unknown): Unit => units.find((unit) => unit.node.end > (node as SyntaxNode).start) as Unit;
  for (const { identifiers, references } of variables) {
    for (const declared of identifiers.map(unitAt)) {
      for (const { identifier } of references) {
        const user = unitAt(identifier);
        graph.get(user)?.add(declared);
        // `name = …` and `Name.member = …` finish a declaration, and go where it goes.
        const { operator, left } = user.node.expression ?? {};
        const fills = left?.object === identifier && FRESH.test((declared.node.init ?? declared.node).type);
        if (operator !== "=" || !(left === identifier || fills)) continue;
        graph.get(declared)?.add(user);
        effects.delete(user);
      }
    }
  }
  return { graph, effects: [...effects] };
}

function reach(graph: Graph, roots: Unit[]): Set<Unit> {
  const reached = new Set(roots);
  for (const unit of reached) for (const next of graph.get(unit) ?? []) reached.add(next);
  return reached;
}

function registration(effects: Unit[], name: string): Unit {
  const calls = effects.filter(
    ({ node: { expression: call } }) => call?.callee?.type === "Identifier" && call.arguments[0]?.value === name,
  );
  if (calls.length === 1) return calls[0] as Unit;
  throw new Error(`widget/features/all.ts must call register("${name}", …) once, as a statement of its own.`);
}

export function piecesOf(code: string, features: readonly string[]): PieceTable {
  const program = parse(code, { ecmaVersion: "latest", ranges: true });
  const wrapper = wrapperOf(program as SyntaxNode);
  const units: Unit[] = wrapper.body.body.flatMap(unitsOf);
  const scopes = analyze(program as never, { ecmaVersion: 2022, fallback: "iteration" });
  const { graph, effects } = link(units, scopes.acquire(wrapper as never, true)?.variables ?? []);
  const calls = features.map((name) => registration(effects, name));
  const core = reach(
    graph,
    effects.filter((unit) => !calls.includes(unit)),
  );
  const reached = calls.map((call) => reach(graph, [call]));

  const pieces: Piece[] = [];
  let open: Piece | undefined;
  for (const unit of units) {
    const users = core.has(unit) ? [] : features.filter((_, index) => reached[index]?.has(unit));
    const isDead = !core.has(unit) && users.length === 0;
    if (isDead) open = undefined;
    else if (open && `${open.slice(3)}` === `${users}`) open[1] = unit.node.end;
    else {
      open = [unit.node.start, unit.node.end, unit.lead, ...users];
      pieces.push(open);
    }
  }
  return { hash: hashOf(code), body: [wrapper.body.start + 1, wrapper.body.end - 1], pieces };
}
