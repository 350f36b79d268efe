<text>Banana, Alabama</text>
