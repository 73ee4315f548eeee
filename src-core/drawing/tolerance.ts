// All in millimetres.

/** Ends this close are joined, and lines this close are one line drawn twice. */
export const JOIN = 0.05;

/** Points this close differ only by rounding. */
export const SAME_POINT = 0.001;

/** How far a fitted line or arc may stray from a spline or ellipse. */
export const FIT = 0.004;

/** How far two parts may differ and still be copies of each other. */
export const SAME_PART = 0.012;
