// The entry of the classic script.
import "./index.ts";
