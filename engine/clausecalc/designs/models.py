"""A design file, as an engineer writes it."""

from typing import Any

from pydantic import ConfigDict, Field

from clausecalc.documents.validation import Entry, Format, Text, Texts


class Project(Entry):
    """Printed on the report. Any further field is printed too."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Text] = Field(init=False)

    name: Text = ""
    number: Text = ""
    client: Text = ""
    location: Text = ""
    firm: Text = ""
    revision: Text = ""
    date: Text = ""
    prepared_by: Text = ""
    checked_by: Text = ""


class Attestation(Entry):
    """A person's word for something that no calculation can show."""

    by: Text
    basis: Text = ""


class Acceptance(Entry):
    """A failed check that a person takes on their own judgment."""

    by: Text
    reason: Text


class Structure(Entry):
    name: Text = ""
    standards: Texts = ()
    inputs: dict[str, Any] = Field(default_factory=dict)
    attest: dict[str, Attestation] = Field(default_factory=dict)
    accept: dict[str, Acceptance] = Field(default_factory=dict)
    claimed: dict[str, Text] = Field(default_factory=dict, description="A submitter's figures.")


class DesignFile(Structure):
    """One structure, or several that are each laid over what stands at the top."""

    format: Format = "1"
    project: Project = Field(default_factory=Project)
    units: Text = Field(default="", description="us or si, for the results. Without it, the inputs' own.")
    structures: tuple[Structure, ...] = ()
