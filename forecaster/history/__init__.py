"""Monthly demand: the ledger as read (`snapshot`), whose history each SKU gets (`demand`), and its
`cleaning`."""
