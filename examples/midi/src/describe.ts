import type { Message } from "./decode.js";

enum Controller {
  Volume = 7,
  Sustain = 64,
}

const NOTES = ["C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"];

const noteName = (key: number) => `${NOTES[key % 12]}${Math.floor(key / 12) - 1}`;

export const hex = (bytes: number[]) => bytes.map((byte) => byte.toString(16).padStart(2, "0")).join(" ");

export function describe(message: Message): string {
  const text = match (message) {
    NoteOn { key, velocity } => `${noteName(key)} on, velocity ${velocity}`,
    NoteOff { key } => `${noteName(key)} off`,
    Control { controller: Controller.Volume, level } => `volume ${level}`,
    Control { controller: Controller.Sustain, level: ..64 } => "sustain off",
    Control { controller: Controller.Sustain } => "sustain on",
    Control { controller, level } => `controller ${controller} at ${level}`,
    Program { program } => `program ${program + 1}`,
    PitchBend { amount } => `pitch bend ${amount}`,
    Exclusive { maker, data } => `system exclusive for maker ${hex([maker])}: ${hex(data)}`,
    Other { status } => `status ${hex([status])}`,
  };
  return "channel" in message ? `channel ${message.channel}: ${text}` : text;
}
