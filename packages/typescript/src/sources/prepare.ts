// What every version of TypeScript needs of one source file, before any type is known.
import { buildCheckView, type CheckView } from "@match-syntax/checker";
import {
  lower,
  MatchSyntaxError,
  OptionsError,
  parse,
  resolveOptions,
  validate,
  type MappedText,
  type Options,
  type SourceFile,
  type Span,
} from "@match-syntax/compiler";

/** The code of a fault that is not in the user's source: a bad option, or a failure of this package. */
export const SETUP_FAULT = 62000;
const PAST_A_LIMIT = 62004;

const SOURCE_NAME = /\.([cm]?[jt]s|[jt]sx)$/;
const DECLARATION_NAME = /\.d\.([cm]?ts|[^./]+\.ts)$/;

/** A reason to compile nothing of a file. */
export interface Fault {
  readonly code: number;
  readonly message: string;
  readonly place?: Span & { readonly frame: string };
}

export interface Lowered {
  readonly kind: "lowered";
  readonly view: CheckView;
  readonly runtime: MappedText;
}

export interface Refused {
  readonly kind: "refused";
  readonly source: SourceFile;
  readonly faults: readonly Fault[];
  /** What TypeScript reads instead, so that the file's importers still find what it exports. */
  readonly standIn: string;
}

export type Prepared = Lowered | Refused;

/** Whether a file of this name can hold the syntax. */
export function isSourceName(fileName: string): boolean {
  return SOURCE_NAME.test(fileName) && !DECLARATION_NAME.test(fileName);
}

/** Returns `undefined` for a file without the syntax. `given` may throw an `OptionsError`. */
export function prepare(fileName: string, text: string, given: () => Options): Prepared | undefined {
  if (!isSourceName(fileName)) return undefined;
  try {
    const file = parse(text, fileName);
    if (!file) return undefined;
    const errors = validate(file);
    if (errors.length > 0) return refuse(errors, fileName, text);
    const options = resolveOptions(file, given());
    return { kind: "lowered", runtime: lower(file, options), view: buildCheckView(file, options) };
  } catch (error) {
    return refuse([error], fileName, text);
  }
}

export function checkedTextOf(prepared: Prepared): string {
  return prepared.kind === "lowered" ? prepared.view.text.text : prepared.standIn;
}

function refuse(errors: readonly unknown[], fileName: string, text: string): Refused {
  const faults = errors.map((error) => faultOf(error, fileName));
  // What is nested too deeply for us would overflow TypeScript's stack too.
  return {
    kind: "refused",
    source: { filename: fileName, text },
    faults,
    standIn: faults.some(({ code }) => code === PAST_A_LIMIT) ? "" : text,
  };
}

export function faultOf(error: unknown, fileName: string): Fault {
  if (error instanceof MatchSyntaxError) {
    const { code, reason, start, end, frame } = error;
    return { code, message: reason, place: { start, end, frame } };
  }
  if (error instanceof OptionsError) return { code: SETUP_FAULT, message: error.message };
  return { code: SETUP_FAULT, message: `match-syntax failed on ${fileName}, which is a bug: ${String(error)}` };
}

export function faultOfOptions(given: () => Options): Fault | undefined {
  try {
    given();
    return undefined;
  } catch (error) {
    return faultOf(error, "its options");
  }
}

/** For output without code frames of its own. The frame is indented, as tsc indents the rest of a message. */
export function withFrame(message: string, frame: string | undefined): string {
  return frame === undefined ? message : `${message}\n${frame.replace(/^/gm, "  ")}`;
}
