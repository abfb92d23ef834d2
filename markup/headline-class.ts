export const HERO_CLASS = "bubble-hero";
export const HEADLINE_CLASS = "bubble-headline";
/** With this as `layout.avoid`, embed code brings the headline too. */
export const HEADLINE = `.${HEADLINE_CLASS}`;
