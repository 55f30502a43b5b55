"""The page in the browser. Its routes serve that page alone, and are not a public interface."""
