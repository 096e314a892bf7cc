-- Valid Transact-SQL in the styles of published scripts. Each statement starts a line, and its other lines are indented.
:setvar Target "Harbour"
SET NOCOUNT ON
SET DATEFORMAT mdy
USE master
GO
if exists (select * from sysdatabases where name='Harbour')
drop database Harbour
go
DECLARE @folder NVARCHAR(520), @n AS int = 1 + 2
SELECT @folder = SUBSTRING(filename, 1, CHARINDEX(N'master.mdf', LOWER(filename)) - 1)
  FROM master.dbo.sysaltfiles WHERE dbid = 1 AND fileid = 1
EXECUTE (N'CREATE DATABASE Harbour ON PRIMARY (NAME = N''Harbour'', FILENAME = N''' + @folder + N'h.mdf'')')
exec sp_dboption 'Harbour','trunc. log on chkpt.','true'
raiserror('Now at the tables ....',0,1) with nowait
execute sp_addtype code ,'varchar(11)' ,'NOT NULL'
ALTER DATABASE $(Target) SET RECOVERY SIMPLE, ANSI_NULLS ON WITH ROLLBACK IMMEDIATE
use "Harbour"
CREATE SCHEMA [Port] AUTHORIZATION [dbo];
CREATE TYPE [Flag] FROM bit NOT NULL;
CREATE TYPE dbo.Berths AS TABLE (id int PRIMARY KEY, name nvarchar(max));
CREATE XML SCHEMA COLLECTION [Port].[Papers] AS '<xsd:schema/>';
CREATE TABLE "Ships" (
    "ShipID" "int" IDENTITY (1, 1) NOT FOR REPLICATION NOT NULL ,
    "Name" nvarchar (20) COLLATE Latin1_General_CI_AS NOT NULL CONSTRAINT "DF_Name" DEFAULT ('none'),
    Code code CHECK (Code like '[0-9][0-9]-%') CONSTRAINT UK_code UNIQUE NONCLUSTERED,
    [Papers] [XML]([Port].[Papers]) NULL,
    [rowguid] uniqueidentifier ROWGUIDCOL NOT NULL DEFAULT NEWID(),
    [Node] hierarchyid NULL, [Level] AS [Node].GetLevel(),
    [Label] AS ISNULL('S' + CONVERT(nvarchar(23), [ShipID]), N'*') PERSISTED NOT NULL,
    Owner int FOREIGN KEY REFERENCES "dbo"."Ships" ("ShipID") ON DELETE SET NULL ON UPDATE NO ACTION,
    Tons double precision, Note national character varying(10), Fee money DEFAULT $1.50,
    CONSTRAINT "PK_Ships" PRIMARY KEY CLUSTERED ("ShipID" ASC) WITH (PAD_INDEX = OFF) ON [PRIMARY],
    INDEX ix_name NONCLUSTERED (Name),
  ) ON [PRIMARY] TEXTIMAGE_ON [PRIMARY] WITH (DATA_COMPRESSION = PAGE)
CREATE TABLE calls (ship int NOT NULL, day date NOT NULL CONSTRAINT pk PRIMARY KEY (ship, day) WITH FILLFACTOR = 90)
CREATE UNIQUE CLUSTERED INDEX "Name" ON "dbo"."Ships"("Name" DESC) INCLUDE (Tons) WHERE Tons > 0 WITH (ONLINE = ON) ON [PRIMARY]
CREATE PRIMARY XML INDEX x ON Ships(Papers);
ALTER TABLE Ships WITH NOCHECK ADD CONSTRAINT fk FOREIGN KEY (Owner) REFERENCES Ships (ShipID) ON DELETE CASCADE,
  CONSTRAINT ck CHECK NOT FOR REPLICATION (Tons BETWEEN 0 AND 1e6), CONSTRAINT df DEFAULT (0) FOR Tons
ALTER TABLE Ships NOCHECK CONSTRAINT ALL
ALTER TABLE Ships ADD Built datetime2(3) NULL, Draft decimal(5, 2)
ALTER TABLE Ships ALTER COLUMN Draft decimal(6, 2) NOT NULL
ALTER TABLE Ships DROP COLUMN IF EXISTS Built, Draft
ALTER TABLE Ships DROP CONSTRAINT ck
set identity_insert "Ships" on
INSERT "Ships"("ShipID","Name") VALUES(1,'Ada''s')
insert calls values(1, '06/12/91')
INSERT INTO calls WITH (TABLOCK) (ship, day) OUTPUT inserted.ship SELECT ShipID, getdate() FROM Ships
INSERT calls SELECT 1, {d '2020-01-01'} UNION ALL
  SELECT 2, 0x151C
INSERT INTO calls EXEC dbo.load_calls
BULK INSERT Ships FROM '$(Path)Ships.csv' WITH (CODEPAGE='ACP', KEEPIDENTITY);
UPDATE STATISTICS Ships
UPDATE s
  SET s.Tons += 1, Name = 'x' OUTPUT deleted.Tons AS was, inserted.* FROM Ships s JOIN calls c ON c.ship = s.ShipID WHERE c.day < getdate()
DELETE TOP (10) FROM calls OUTPUT deleted.* INTO @gone WHERE ship = 1 OPTION (MAXDOP 1)
DELETE c FROM calls AS c INNER HASH JOIN Ships s WITH (NOLOCK, INDEX(0)) ON s.ShipID = c.ship
MERGE calls AS t USING (VALUES (1, '20200101')) AS s (ship, day) ON t.ship = s.ship
  WHEN MATCHED THEN UPDATE SET t.day = s.day WHEN NOT MATCHED BY TARGET THEN INSERT (ship, day) VALUES (s.ship, s.day)
  WHEN NOT MATCHED BY SOURCE THEN DELETE OUTPUT $action, inserted.ship;
WITH up AS (SELECT ShipID, Owner FROM Ships UNION ALL SELECT s.ShipID, s.Owner FROM Ships s JOIN up ON up.Owner = s.ShipID)
  SELECT TOP 5 PERCENT WITH TIES * FROM up ORDER BY 1
SELECT DISTINCT TOP (@n) total = Tons * 2, 'quoted' = 1, Name 'alias', LEFT(Name, 2) AS [a b], @@ROWCOUNT, ~ShipID & 3,
    CASE WHEN Tons !< 1 THEN 1 ELSE 0 END, IIF(Tons > 1, 'a', 'b'), DATEADD(dd, 1, GETDATE()), TRY_CAST(Name AS int),
    TRY_CONVERT(date, Name, 112), STRING_AGG(Name, ',') WITHIN GROUP (ORDER BY Name), NEXT VALUE FOR dbo.serials,
    SUM(Tons) OVER (PARTITION BY Owner ORDER BY ShipID ROWS BETWEEN UNBOUNDED PRECEDING AND CURRENT ROW),
    Papers.value('(/a)[1]', 'int'), geography::Point(1, 2, 4326).STAsText(), TRIM('x' FROM Name), t.value, t.type
  INTO #copy FROM Harbour..Ships (NOLOCK) CROSS APPLY (SELECT 1 AS one) x OUTER APPLY dbo.f(ShipID) y
  CROSS APPLY Papers.nodes('/a') AS n(ref) GROUP BY Name WITH ROLLUP
SELECT * FROM calls ORDER BY day OFFSET 1 ROWS
  FETCH NEXT @n ROWS ONLY
SELECT * FROM (SELECT ship, day FROM calls) p PIVOT (COUNT(day) FOR ship IN ([1], [2])) AS pvt
SELECT STUFF((SELECT ',' + Name FROM Ships FOR XML PATH(''), TYPE).value('.', 'nvarchar(max)'), 1, 1, '')
SELECT * FROM OPENJSON(@folder) WITH (a int '$.a') j
DECLARE @gone TABLE (ship int, day date)
DECLARE c CURSOR FOR SELECT ship FROM calls
SET @n = @n + 1
GRANT SELECT, INSERT, UPDATE ON Ships TO guest WITH GRANT OPTION
DROP TABLE IF EXISTS #copy, dbo.old
DROP INDEX Ships.Name, other ON calls
CREATE SEQUENCE dbo.serials AS bigint START WITH 1 INCREMENT BY 1 NO CACHE
IF OBJECT_ID('dbo.log', 'U') IS NULL
BEGIN
CREATE TABLE dbo.log (at datetime)
PRINT 'made'
END
ELSE
TRUNCATE TABLE dbo.log
BEGIN TRY
BEGIN TRAN
COMMIT TRANSACTION
END TRY
BEGIN CATCH
THROW;
END CATCH
dbcc updateusage(Harbour) with no_infomsgs
checkpoint
GO
create view "Big Ships" WITH SCHEMABINDING AS
  SELECT Ships.*, (CONVERT(money,("Ships".Tons*(1-Fee)/100))*100) AS Price
  FROM Ships INNER JOIN (calls INNER JOIN Ships o ON calls.ship = o.ShipID) ON Ships.Owner = o.ShipID
  WHERE (((Ships.Tons)>0)) WITH CHECK OPTION
GO
create procedure "Ten Ships" @from DateTime, @name nvarchar(4) = '1998' OUTPUT AS
  SET ROWCOUNT 10;
  SELECT * FROM Ships; IF @from IS NULL BEGIN RETURN END
GO
CREATE FUNCTION [dbo].[f](@id [int]) RETURNS @r TABLE ([a] int NOT NULL) WITH SCHEMABINDING AS BEGIN RETURN; END;
GO
CREATE OR ALTER FUNCTION dbo.g() RETURNS TABLE RETURN (SELECT 1 AS a)
GO
CREATE TRIGGER t ON Ships AFTER INSERT, UPDATE NOT FOR REPLICATION AS IF UPDATE(Name) ROLLBACK;
GO 2
