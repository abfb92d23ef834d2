import { Plus, X } from "lucide-static";
import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { quoted } from "../../lists/wording.ts";
import { Button, IconButton } from "../ui/button.tsx";
import type { ControlProps } from "./control.ts";
import "./pairs-control.css";

type Values = Record<string, string | number | boolean>;
type Pair = [name: string, value: Values[string]];

/** A row counts once it has a name that no row above it has. */
function toValues(pairs: Pair[]): Values {
  const named = pairs.map(([name, value]): Pair => [name.trim(), value]).filter(([name]) => name);
  return Object.fromEntries(named.filter(([name], index) => named.findIndex(([other]) => other === name) === index));
}

/** A table of names and values. It holds unfinished rows itself, so that the config only gets whole ones. */
export function PairsControl({ value, id, describedBy, onChange, onType }: ControlProps<Values>): JSX.Element {
  const [held, setHeld] = useState<Pair[]>([]);
  const table = useRef<HTMLTableElement>(null);
  const adder = useRef<HTMLDivElement>(null);
  const isAdding = useRef(false);
  // The config differs after an undo, a reset or an edit of the JSON.
  const pairs = JSON.stringify(toValues(held)) === JSON.stringify(value) ? held : Object.entries(value);
  const names = pairs.map(([name]) => name.trim());
  const repeated = names.find((name, index) => name && names.indexOf(name) < index);

  useLayoutEffect(() => {
    if (isAdding.current) table.current?.querySelector<HTMLElement>("tbody tr:last-child input")?.focus();
    isAdding.current = false;
  });

  function change(next: Pair[], write: (values: Values) => void): void {
    setHeld(next);
    if (JSON.stringify(toValues(next)) !== JSON.stringify(value)) write(toValues(next));
  }

  function add(): void {
    isAdding.current = true;
    setHeld([...pairs, ["", ""]]);
  }

  function remove(index: number): void {
    change(
      pairs.filter((_, at) => at !== index),
      onChange,
    );
    adder.current?.querySelector("button")?.focus();
  }

  const cell = (index: number, label: string, text: string, toPair: (text: string) => Pair): JSX.Element => (
    <td>
      <input
        class="input"
        type="text"
        autocapitalize="off"
        spellcheck={false}
        aria-label={`${label} of field ${index + 1}`}
        value={text}
        onInput={({ currentTarget }) =>
          change(
            pairs.map((pair, at) => (at === index ? toPair(currentTarget.value) : pair)),
            onType,
          )
        }
      />
    </td>
  );

  return (
    <div class="pairs">
      {pairs.length > 0 && (
        <table ref={table}>
          <thead>
            <tr>
              <th>Name</th>
              <th>Value</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {pairs.map(([name, given], index) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: a row's name changes as it is typed
              <tr key={index}>
                {cell(index, "Name", name, (text) => [text, given])}
                {cell(index, "Value", String(given), (text) => [name, text])}
                <td>
                  <IconButton icon={X} label={`Remove field ${index + 1}`} onClick={() => remove(index)} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {repeated && (
        <p class="refusal" role="alert">
          Two fields are named {quoted(repeated)}, and only the first is kept. Rename one.
        </p>
      )}
      <div ref={adder}>
        <Button id={id} icon={Plus} aria-label="Add a field" aria-describedby={describedBy} onClick={add}>
          Add a field
        </Button>
      </div>
    </div>
  );
}
