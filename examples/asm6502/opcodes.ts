/** Each addressing mode, with the size of its operand in bytes. */
export const OPERAND_SIZES = {
  implied: 0,
  accumulator: 0,
  immediate: 1,
  relative: 1,
  "zero page": 1,
  "zero page,X": 1,
  "zero page,Y": 1,
  absolute: 2,
  "absolute,X": 2,
  "absolute,Y": 2,
  indirect: 2,
  "(indirect,X)": 1,
  "(indirect),Y": 1,
};

export type Mode = keyof typeof OPERAND_SIZES;
type Codes = Partial<Record<Mode, number>>;

/** In a family of instructions, the mode adds the same offset to each one's base. */
const arithmetic = (base: number): Codes => ({
  ...inMemory(base + 0x04),
  "(indirect,X)": base,
  immediate: base + 0x08,
  "(indirect),Y": base + 0x10,
  "absolute,Y": base + 0x18,
});

const inMemory = (base: number): Codes => ({
  "zero page": base,
  absolute: base + 0x08,
  "zero page,X": base + 0x10,
  "absolute,X": base + 0x18,
});

export const OPCODES: Record<string, Codes> = {
  ADC: arithmetic(0x61),
  AND: arithmetic(0x21),
  CMP: arithmetic(0xc1),
  LDA: arithmetic(0xa1),
  SBC: arithmetic(0xe1),
  STA: { ...arithmetic(0x81), immediate: undefined },
  ASL: { ...inMemory(0x06), accumulator: 0x0a },
  DEC: inMemory(0xc6),
  INC: inMemory(0xe6),
  LDY: { ...inMemory(0xa4), immediate: 0xa0 },
  LDX: {
    immediate: 0xa2,
    "zero page": 0xa6,
    absolute: 0xae,
    "zero page,Y": 0xb6,
    "absolute,Y": 0xbe,
  },
  STX: { "zero page": 0x86, absolute: 0x8e, "zero page,Y": 0x96 },
  CPX: { immediate: 0xe0, "zero page": 0xe4, absolute: 0xec },
  JMP: { absolute: 0x4c, indirect: 0x6c },
  JSR: { absolute: 0x20 },
  BCC: { relative: 0x90 },
  BCS: { relative: 0xb0 },
  BEQ: { relative: 0xf0 },
  BNE: { relative: 0xd0 },
  CLC: { implied: 0x18 },
  SEC: { implied: 0x38 },
  DEX: { implied: 0xca },
  DEY: { implied: 0x88 },
  INX: { implied: 0xe8 },
  INY: { implied: 0xc8 },
  RTS: { implied: 0x60 },
  TAX: { implied: 0xaa },
  TXA: { implied: 0x8a },
};
