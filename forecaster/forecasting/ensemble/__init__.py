"""The blend of policy `auto`: its members, their weights, and how both are trained."""
