"""The teacher of dependency trees in three schemes, and of named entities."""
