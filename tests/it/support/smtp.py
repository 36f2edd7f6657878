"""A mail server on a free loopback port, which it prints. It keeps what it takes in inbox.jsonl.

It hangs up on everyone while the file `down` exists, and refuses nobody@ while the file `strict` does.
"""

import asyncio
import email
import email.policy
import json
import os

from aiosmtpd.smtp import SMTP, AuthResult


class Inbox:
    async def handle_RCPT(self, server, session, envelope, address, options):
        if address.startswith("nobody@") and os.path.exists("strict"):
            return f"550 <{address}>: no such user"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        # Slow enough that other instances look at the outbox while a message is in hand.
        await asyncio.sleep(0.2)
        message = email.message_from_bytes(envelope.content, policy=email.policy.default)
        kept = {name.lower(): str(value) for name, value in message.items()}
        kept.update(recipients=" ".join(envelope.rcpt_tos), body=message.get_content().replace("\r\n", "\n"))
        with open("inbox.jsonl", "a") as inbox:
            inbox.write(json.dumps(kept) + "\n")
        return "250 OK"


class HangUp(asyncio.Protocol):
    def connection_made(self, transport):
        transport.abort()


def login(server, session, envelope, mechanism, given):
    return AuthResult(success=(given.login, given.password) == (b"shop", b"p@ss-of-mail"), handled=False)


def answer():
    if os.path.exists("down"):
        return HangUp()
    return SMTP(Inbox(), hostname="localhost", authenticator=login, auth_required=True, auth_require_tls=False)


async def main():
    server = await asyncio.get_running_loop().create_server(answer, "127.0.0.1", 0)
    print(server.sockets[0].getsockname()[1], flush=True)
    await server.serve_forever()


asyncio.run(main())
