// The browser script. A page only has to load it; there is nothing to call.

import "@dotpair/viewer";
