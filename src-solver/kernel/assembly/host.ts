// What the kernel asks of ../kernel.ts.

/** The field of two orientations, built if need be. Bit 0 is set when it is drawn in the frame of `a`. */
export declare function findField(a: i32, b: i32): usize;

/** The field store is full and has been emptied. */
export declare function fieldsDropped(): void;

/** The orientation a few steps round from this one, or the same when its part may not turn freely. */
export declare function turned(orientation: i32, steps: i32): i32;

export declare function mustStop(): bool;
