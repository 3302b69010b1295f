// The source files that stand for those with the syntax, kept for as long as TypeScript keeps the originals.
import { readPackageOptions, type Options } from "@match-syntax/compiler";
import type * as TS from "typescript";
import { fingerprint } from "../sources/fingerprint.js";
import { checkedTextOf, prepare, type Prepared } from "../sources/prepare.js";
import type { ParseOptions, SourceFile, TypeScript } from "./internals.js";

export interface View {
  readonly prepared: Prepared;
  /** The user's text, as TypeScript parsed it. */
  readonly original: SourceFile;
  readonly settings: Settings;
  checked?: SourceFile;
}

/** All that a view depends on, besides the file's text. */
interface Settings {
  readonly key: string;
  readonly hasPackageOptions: boolean;
}

const byOriginal = new WeakMap<TS.SourceFile, View | "plain">();
const byChecked = new WeakMap<TS.SourceFile, View>();

/** The view that a file of a checked program belongs to. */
export function viewOf(checked: TS.SourceFile | undefined): View | undefined {
  return checked && byChecked.get(checked);
}

/** Returns `undefined` for a file without the syntax. */
export function viewFor(original: SourceFile, given: () => Options): View | undefined {
  const known = byOriginal.get(original);
  if (known === "plain") return undefined;
  if (known && known.settings.key === settingsOf(original.fileName, given).key) return known;

  const prepared = prepare(original.fileName, original.text, given);
  const view = prepared && { prepared, original, settings: settingsOf(original.fileName, given) };
  byOriginal.set(original, view ?? "plain");
  return view;
}

/** What TypeScript checks in place of the original. */
export function checkedFileOf(ts: TypeScript, view: View, parseOptions: ParseOptions): SourceFile {
  if (!view.checked) {
    view.checked = parseAs(ts, view.original, checkedTextOf(view.prepared), parseOptions);
    view.checked.version = `${view.original.version}-${view.settings.key}`;
    byChecked.set(view.checked, view);
  }
  return view.checked;
}

export function parseAs(ts: TypeScript, original: SourceFile, text: string, parseOptions: ParseOptions): SourceFile {
  const file = ts.createSourceFile(original.fileName, text, parseOptions) as SourceFile;
  if (original.moduleName) file.moduleName = original.moduleName;
  return file;
}

function settingsOf(fileName: string, given: () => Options): Settings {
  try {
    const { options } = readPackageOptions(fileName);
    return { key: fingerprint([options, given()]), hasPackageOptions: Object.keys(options).length > 0 };
  } catch (error) {
    return { key: fingerprint(String(error)), hasPackageOptions: false };
  }
}
