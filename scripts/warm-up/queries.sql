-- name: GetMember :one
select m.*, t.name from app.member m left join app.team t on t.id = m.team where m.id = @id;

-- name: AddTeam :exec
insert into app.team (name, motto) values (@name, sqlc.narg(motto));

-- name: ListStrangers :many
select mail from elsewhere.person;
