-- Accounts, mail and the page shell

create table account (
    id                 uuid primary key,
    email              text not null unique check (email = lower(email)),
    name               text not null,
    password_hash      text,
    verified           boolean not null,
    active             boolean not null,
    administrator      boolean not null,
    may_create_studies boolean not null,
    may_advise         boolean not null
);

create table sign_in (
    token_hash text primary key,
    account_id uuid not null references account,
    expires_at timestamptz not null
);
create index on sign_in (account_id);

create table throttle (
    key_hash text primary key,
    ends_at  timestamptz not null,
    attempts integer not null
);

create table link (
    id         uuid primary key,
    purpose    text not null,
    subject_id uuid not null,
    expires_at timestamptz not null,
    used       boolean not null
);
create index on link (subject_id);

create table link_token (
    token_hash text primary key,
    link_id    uuid not null references link,
    mailed     boolean not null
);

create table outgoing_mail (
    id              uuid primary key,
    recipient       text not null,
    subject         text not null,
    body            text not null,
    link_id         uuid references link,
    written_at      timestamptz not null,
    state           text not null,
    attempts        integer not null,
    next_attempt_at timestamptz not null,
    last_error      text not null
);
create index on outgoing_mail (next_attempt_at) where state = 'WAITING';
create index on outgoing_mail (recipient);

create table kept_form (
    id           uuid primary key,
    browser_hash text not null,
    content      text not null,
    kept_at      timestamptz not null
);

create table stored_file (
    id      uuid primary key,
    content bytea not null
);
