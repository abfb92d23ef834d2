/** Thrown at the top of a part of planck that nothing should reach. The minifier then drops the rest of that part. */
export const cut = (): Error => Error("This part of planck is cut from the build; see patches/planck.patch.");
