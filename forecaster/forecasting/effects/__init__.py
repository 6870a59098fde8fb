"""Events, drivers and pinned models, which may revise the policy's forecast."""
