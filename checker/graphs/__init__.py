"""Graph algorithms on numbered vertices. None recurses, and none knows of water."""
