/** A looping piece. Each word is an eighth note: a pitch such as `F#4`, `-` to hold it, or `.` for a rest. */
export interface Piece {
  readonly beatsPerMinute: number;
  readonly voices: readonly { readonly wave: OscillatorType; readonly gain: number; readonly notes: string }[];
}

export const PIECES = {
  /** Brisk, in C major. */
  scamper: {
    beatsPerMinute: 124,
    voices: [
      {
        wave: 'triangle',
        gain: 0.34,
        notes: `
          E5 . G5 E5 D5 C5 . G4   A4 C5 . E5 - - D5 C5   A4 . C5 F5 E5 . C5 A4   B4 - D5 . G4 - - .
          E5 . G5 E5 A5 G5 . E5   C5 E5 . A5 - - G5 E5   F5 . E5 D5 B4 . D5 B4   C5 - - . . G4 A4 B4
          A4 - . F5 - . E5 F5     G5 - . D5 - . B4 D5    E5 - . B4 - . G4 B4     C5 - E5 . A5 - - .
          F5 . F5 E5 D5 . A4 .    G5 . G5 F5 E5 . C5 .   D5 E5 F5 . A5 . F5 D5   B4 - - D5 - - . .`,
      },
      {
        wave: 'sine',
        gain: 0.5,
        notes: `
          C3 - G3 . C3 - G3 .   A2 - E3 . A2 - E3 .   F2 - C3 . F2 - C3 .   G2 - D3 . G2 - B2 .
          C3 - G3 . C3 - B2 .   A2 - E3 . A2 - G2 .   D3 - A2 . G2 - B2 .   C3 - G2 . C3 - . .
          F2 - . F3 C3 - F2 .   G2 - . G3 D3 - G2 .   E2 - . E3 B2 - E2 .   A2 - . A3 E3 - A2 .
          D3 - A2 . D3 - F3 .   C3 - G2 . C3 - E3 .   F2 - C3 . F2 - A2 .   G2 - D3 . G2 A2 B2 .`,
      },
    ],
  },
  /** A slow waltz, in D Dorian. */
  wander: {
    beatsPerMinute: 88,
    voices: [
      {
        wave: 'sine',
        gain: 0.36,
        notes: `
          A4 - - D5 E5 -   F5 - E5 - C5 -   D5 - - B4 G4 -   A4 - - - . .
          A4 - - C5 F5 -   G5 - E5 - C5 -   B4 - D5 - E5 -   D5 - - - . .
          A5 - - G5 F5 -   E5 - - G5 C5 -   F5 - - E5 D5 -   E5 - - - A4 -
          C5 - F5 - A5 -   G5 - - D5 B4 -   C5 - E5 - C5 -   D5 - - - - .`,
      },
      {
        wave: 'triangle',
        gain: 0.3,
        notes: `
          D3 - A3 - F3 -   A2 - E3 - C4 -   G2 - D3 - B3 -   D3 - A3 - F3 -
          F2 - C3 - A3 -   C3 - G3 - E3 -   G2 - D3 - B3 -   D3 - A3 - D4 -
          F2 - C3 - A3 -   C3 - G3 - E3 -   D3 - A3 - F3 -   A2 - E3 - C4 -
          F2 - C3 - A3 -   G2 - D3 - B3 -   A2 - E3 - G3 -   D3 - A2 - D3 -`,
      },
    ],
  },
} as const satisfies Record<string, Piece>;

export type PieceName = keyof typeof PIECES;
