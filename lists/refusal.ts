/** An error whose message is written for the person at the editor: it names the cause and the fix. */
export class Refusal extends Error {
  /** One line for each fault, where there are several. */
  readonly details: string[];

  constructor(message: string, details: string[] = []) {
    super(message);
    this.details = details;
  }
}

export function toRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  return new Refusal(`That did not work: ${error instanceof Error ? error.message : error}. Your picker is unchanged.`);
}
