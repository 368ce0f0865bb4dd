-- Sign-in through Keycloak, and the record of each restore

create table identity (
    id         uuid primary key,
    issuer     text not null,
    subject    text not null,
    account_id uuid not null references account,
    unique (issuer, subject),
    unique (issuer, account_id)
);

alter table sign_in add keycloak_session_hash text;
create index on sign_in (keycloak_session_hash);

create table restoration (
    at timestamptz primary key
);
