// The script for readers. Loading it is all that a page has to do.

import "@dotpair/viewer";
