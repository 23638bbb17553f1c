network: {file: model.inp}
