"""The same work in other tools. Each script prints its seconds, and then its answer."""
