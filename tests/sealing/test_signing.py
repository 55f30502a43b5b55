import datetime
import json

import pypdf
import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import pkcs12

from support import run


def identity(folder, name):
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.datetime.now(datetime.UTC)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name)])
    day = datetime.timedelta(days=1)
    certificate = (
        x509.CertificateBuilder(subject, subject, key.public_key(), 1, now - day, now + day)
        .add_extension(x509.KeyUsage(True, True, False, False, False, True, False, False, False), True)
        .sign(key, hashes.SHA256())
    )
    locked = serialization.BestAvailableEncryption(b"open up")
    (folder / f"{name}.p12").write_bytes(
        pkcs12.serialize_key_and_certificates(b"", key, certificate, None, locked)
    )
    (folder / f"{name}.pem").write_bytes(certificate.public_bytes(serialization.Encoding.PEM))


@pytest.fixture(scope="module")
def folder(package, tmp_path_factory):
    folder = tmp_path_factory.mktemp("signing")
    identity(folder, "Engineer")
    identity(folder, "Checker")
    options = ("--key", folder / "Engineer.p12", "--output", folder / "signed.pdf")
    assert run("sign", package, *options, typed="open up\n").exit_code == 0
    return folder


def signatures(path, *options):
    data = json.loads(run("verify", path, "--json", *options).stdout)
    return data["holds"], [
        finding["state"] for finding in data["findings"] if finding["subject"] == "signature"
    ]


def test_a_signature_is_trusted_only_against_the_roots_given(folder):
    signed = folder / "signed.pdf"
    assert b"ETSI.CAdES.detached" in signed.read_bytes()
    assert signatures(signed) == (True, ["unchecked"])
    assert signatures(signed, "--trust", folder / "Engineer.pem") == (True, ["holds"])
    assert signatures(signed, "--trust", folder / "Checker.pem") == (False, ["fails"])


def test_a_second_signature_keeps_the_first(folder, monkeypatch):
    monkeypatch.setenv("CLAUSECALC_PASSPHRASE", "open up")
    assert run("sign", folder / "signed.pdf", "--key", folder / "Checker.p12").exit_code == 0
    assert signatures(folder / "signed-signed.pdf") == (True, ["unchecked", "unchecked"])


def test_saving_again_breaks_the_signature(folder):
    pypdf.PdfWriter(clone_from=folder / "signed.pdf").write(folder / "saved.pdf")
    assert signatures(folder / "saved.pdf") == (False, ["fails"])


def test_a_wrong_passphrase_is_refused(package, folder):
    result = run("sign", package, "--key", folder / "Engineer.p12", typed="shut\n")
    assert (result.exit_code, "passphrase is wrong" in result.stderr) == (2, True)
