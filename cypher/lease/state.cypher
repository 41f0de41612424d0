MATCH (load:_Load {domain: $domain})
RETURN load {.isTorn, .steps, .next, isHeld: load.until > timestamp()} AS load
