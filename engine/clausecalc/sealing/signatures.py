"""PAdES signatures, by pyHanko. Nothing here asks a server, so revocation is not checked."""

import io
import logging
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from clausecalc.documents.files import read_bytes
from clausecalc.documents.problems import Place, refuse
from clausecalc.sealing.opening import reading_pdf

MEND = "Signatures need pyHanko. Install clausecalc again with its extra: pip install '.[sign]'"

for _name in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_name).addHandler(logging.NullHandler())


class Signature(NamedTuple):
    signer: str
    time: str
    intact: bool
    trusted: bool


def can_sign() -> bool:
    try:
        import pyhanko.sign  # noqa: F401
    except ImportError:
        return False
    return True


def load_signer(key: Path, passphrase: str) -> Any:
    from pyhanko.sign.signers import SimpleSigner

    try:
        return SimpleSigner.load_pkcs12_data(read_bytes(key), (), passphrase.encode() or None)
    except (ValueError, TypeError, AttributeError, OSError):
        message = "The passphrase is wrong, or this is not a PKCS#12 file with a key and its certificate."
        raise refuse(message, Place(str(key))) from None


def signed(data: bytes, label: str, signer: Any) -> bytes:
    """The signature has no appearance: the pages stay as they are, and so does PDF/A."""
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers

    with reading_pdf(label):
        writer = IncrementalPdfFileWriter(io.BytesIO(data), strict=False)
        name = f"Signature{len(list(fields.enumerate_sig_fields(writer))) + 1}"
        details = signers.PdfSignatureMetadata(field_name=name, subfilter=fields.SigSeedSubFilter.PADES)
        return bytes(signers.sign_pdf(writer, details, signer).getvalue())


def read_roots(paths: Sequence[Path]) -> list[Any]:
    from pyhanko.keys import load_certs_from_pemder_data

    roots = []
    for path in paths:
        try:
            found = [root for root in load_certs_from_pemder_data(read_bytes(path)) if root.native]
        except (ValueError, TypeError):
            found = []
        if not found:
            raise refuse("This is not a certificate in PEM or DER form.", Place(str(path)))
        roots += found
    return roots


def signatures(data: bytes, roots: list[Any]) -> list[Signature]:
    """An empty list of roots trusts nobody: those of the operating system are never used."""
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.diff_analysis import ModificationLevel
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext

    usage = KeyUsageConstraints(key_usage={"non_repudiation", "digital_signature"})
    found = []
    try:
        for embedded in PdfFileReader(io.BytesIO(data), strict=False).embedded_regular_signatures:
            context = ValidationContext(trust_roots=roots, allow_fetching=False)
            status = validate_pdf_signature(embedded, context, context, key_usage_settings=usage)
            # A later signature fills in a form field. Any other change is a change to what was signed.
            unchanged = (
                status.modification_level is not None
                and status.modification_level <= ModificationLevel.FORM_FILLING
            )
            intact, time = status.intact and status.valid and unchanged, status.signer_reported_dt
            stated = f"{time:%Y-%m-%d %H:%M %Z}" if time else "a time that is not stated"
            found.append(
                Signature(
                    status.signing_cert.subject.human_friendly, stated, intact, intact and status.trusted
                )
            )
    except Exception:  # A signature that cannot be read, however it fails, is a broken one.
        found.append(Signature("an unknown signer", "an unknown time", False, False))
    return found
